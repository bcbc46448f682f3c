package dev.leeway.io.write.report.page;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.outline.Outline;
import dev.leeway.io.write.outline.Passage;
import dev.leeway.io.write.report.Report;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Visible;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One page that loads nothing. Labels reach it only through the template's escaping. */
public final class HtmlReport implements Report {
  private static final String RESOURCES = "dev/leeway/io/write/report/page";
  private static final List<String> SCRIPTS =
      List.of("tables.js", "cells.js", "picture.js", "page.js");
  private static final Outline.Length GROUP_LENGTH = new Outline.Length(50, 10, 10);

  /** This many solved groups are shown, and as many failed ones. */
  private static final int MOST_GROUPS = 100;

  private final OutputStream out;
  private final Map<String, Object> page = new HashMap<>(Map.of("name", ""));
  private final List<Map<String, Object>> groups = new ArrayList<>();
  private long solvedGroups;
  private long failedGroups;

  private HtmlReport(OutputStream out) {
    this.out = out;
  }

  /** A page that goes to the stream when it is finished. */
  public static Report to(OutputStream out) {
    return new HtmlReport(out);
  }

  @Override
  public void add(@Nullable String group, Result result) throws IOException {
    if (result instanceof Result.Optimal optimal) {
      page.put("name", Visible.text(optimal.subject().name()));
    } else if (result instanceof Result.Infeasible infeasible) {
      page.put("name", Visible.text(infeasible.subject().name()));
    }
    if (group != null) {
      addGroup(group, result);
    } else if (result instanceof Result.Optimal optimal) {
      page.put("result", new ResultPage(optimal).model());
    } else {
      page.put("outline", outline(Outline.of(result, ResultPage.LENGTH, true)));
    }
  }

  @Override
  public void finish() throws IOException {
    if (!page.containsKey("result") && !page.containsKey("outline")) {
      page.put("grouped", groupsModel());
    }
    StringBuilder script = new StringBuilder();
    for (String name : SCRIPTS) {
      script.append(resource(name));
    }
    page.put("style", resource("report.css") + resource("figures.css") + resource("media.css"));
    page.put("script", script.toString());
    page.put("scriptHash", sha256(script.toString()));
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory(RESOURCES).compile("report.mustache").execute(html, page);
    out.write(html.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void addGroup(String group, Result result) {
    boolean solved = result instanceof Result.Optimal;
    long ofItsKind = solved ? ++solvedGroups : ++failedGroups;
    if (ofItsKind <= MOST_GROUPS) {
      Map<String, Object> model = outline(Outline.of(result, GROUP_LENGTH, true));
      model.put("group", Visible.text(group));
      model.put("failed", !solved);
      groups.add(model);
    }
  }

  private Map<String, Object> groupsModel() {
    long all = solvedGroups + failedGroups;
    return Map.of(
        "headline",
        Numbers.count(solvedGroups) + " of " + Numbers.count(all, "group") + " solved",
        "groups",
        groups,
        "cut",
        groups.size() < all,
        "most",
        MOST_GROUPS);
  }

  private static Map<String, Object> outline(List<Passage> passages) {
    String headline = passages.get(0) instanceof Passage.Headline first ? first.text() : "";
    return new HashMap<>(Map.of("headline", headline, "blocks", Blocks.of(passages)));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      // A browser hashes the script with its line ends normalized.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String sha256(String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return Base64.getEncoder()
          .encodeToString(digest.digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException requiredOfEveryJava) {
      throw new IllegalStateException(requiredOfEveryJava);
    }
  }
}
