package dev.leeway.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The command line as picocli sees it. It is built by calls, as annotations slow the start. */
final class Grammar {
  private static final int HELP_WIDTH = 100;
  private static final int OPTIONS_WIDTH = 34;

  private Grammar() {}

  /** The program with all of its commands. */
  static CommandLine whole() {
    CommandSpec spec = named("leeway");
    List<String> examples = new ArrayList<>();
    for (Command command : Command.values()) {
      spec.addSubcommand(command.word(), specOf(command, command.word()));
      examples.add(example(command, command.examples().get(0)));
    }
    examples.add("%n'leeway COMMAND --help' lists a command's options.");
    examples.add("Exit status: 0 solved, 1 internal fault, 2 bad usage or input, 3 infeasible.");
    addHelpAndVersion(spec);
    spec.usageMessage()
        .customSynopsis("leeway COMMAND FILE [OPTIONS]")
        .description(
            "Pairs the rows of a cost table with its columns at the best total, and says how far",
            "each cost may move before that plan changes.")
        .commandListHeading("%nCommands:%n")
        .footer(examples.toArray(new String[0]));
    return parserOf(spec);
  }

  /** One command alone, for the arguments after its name. */
  static CommandLine of(Command command) {
    return parserOf(specOf(command, "leeway " + command.word()));
  }

  private static CommandLine parserOf(CommandSpec spec) {
    // All values arrive as text, so picocli need not look for converters by reflection.
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");
    // A label or a file name may begin with @ or hold ${...}.
    return new CommandLine(spec).setExpandAtFiles(false).setInterpolateVariables(false);
  }

  private static CommandSpec named(String name) {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false).name(name);
    spec.usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(OPTIONS_WIDTH)
        .sortOptions(false)
        .optionListHeading("%nOptions:%n")
        .footerHeading("%nExamples:%n");
    return spec;
  }

  private static CommandSpec specOf(Command command, String name) {
    CommandSpec spec = named(name);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("FILE")
            .type(File.class)
            .description(
                "CSV, TSV, aligned text, xlsx, npy, Matrix Market, DIMACS or OR-Library;"
                    + " gzipped or not; - for standard input.")
            .build());
    StringBuilder synopsis = new StringBuilder("leeway ").append(command.word()).append(" FILE");
    for (Flag flag : command.ownFlags()) {
      spec.addOption(optionOf(command, flag).required(command.needsOwnFlags()).build());
      synopsis.append(command.needsOwnFlags() ? " " + flag.typed() + " " + flag.value() : "");
    }
    if (command == Command.SWEEP) {
      synopsis.append(" (--along TABLE | --row LABEL | --column LABEL | --keep PLAN)");
    }
    for (Flag flag : Flag.values()) {
      if (flag.isShared()) {
        // Accepted everywhere, so that a script can give every command the same options.
        spec.addOption(optionOf(command, flag).hidden(!command.lists(flag)).build());
      }
    }
    addHelpAndVersion(spec);
    List<String> examples = new ArrayList<>();
    for (String arguments : command.examples()) {
      examples.add(example(command, arguments));
    }
    spec.usageMessage()
        .customSynopsis(synopsis.append(" [OPTIONS]").toString())
        .description(command.summary())
        .parameterListHeading("%n")
        .footer(examples.toArray(new String[0]));
    return spec;
  }

  private static OptionSpec.Builder optionOf(Command command, Flag flag) {
    OptionSpec.Builder option = OptionSpec.builder(flag.typed()).description(command.helpOf(flag));
    if (flag.value().isEmpty()) {
      return option.type(boolean.class);
    }
    if (!flag.choices().isEmpty()) {
      option.completionCandidates(flag.choices());
    } else if (flag == Flag.LIMIT) {
      option.completionCandidates(List.of("tightest"));
    }
    // Shell completion offers file names where the type is File.
    boolean isFile = flag == Flag.OUTPUT || Flag.INPUTS.contains(flag);
    Class<?> type = flag.isRepeatable() ? String[].class : isFile ? File.class : String.class;
    return option.paramLabel(flag.value()).type(type);
  }

  /** A command's help, with its options under headings. */
  static String helpOf(CommandLine command) {
    if (command.getSubcommands().isEmpty()) {
      command.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_OPTION_LIST_HEADING);
      command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Grammar::sections);
    }
    return command.getUsageMessage(Help.Ansi.OFF);
  }

  private static String sections(Help help) {
    Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
    String heading = "";
    for (Flag flag : Flag.values()) {
      heading = flag.heading().isEmpty() ? heading : flag.heading();
      OptionSpec option = help.commandSpec().optionsMap().get(flag.typed());
      if (option != null && !option.hidden()) {
        sections.computeIfAbsent(heading, title -> new ArrayList<>()).add(option);
      }
    }
    sections
        .computeIfAbsent(heading, title -> new ArrayList<>())
        .addAll(
            List.of(
                help.commandSpec().findOption("--help"),
                help.commandSpec().findOption("--version")));
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (title, options) ->
            text.append(help.createHeading("%n%s:%n", title))
                .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }

  private static void addHelpAndVersion(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version, and which kernels run.")
            .build());
  }

  private static String example(Command command, String arguments) {
    return "  leeway " + command.word() + " " + arguments;
  }
}
