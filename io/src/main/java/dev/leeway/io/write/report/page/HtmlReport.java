package dev.leeway.io.write.report.page;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.report.Report;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Outline;
import dev.leeway.io.write.wording.Passage;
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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One page that loads nothing. Labels reach it only through the template's escaping. */
public final class HtmlReport implements Report {
  private static final String RESOURCES = "dev/leeway/io/write/report/page";
  private static final Outline.Length LENGTH = new Outline.Length(1000, 1000);
  private static final Outline.Length GROUP_LENGTH = new Outline.Length(50, 10);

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
    } else if (result instanceof Result.Analyzed analysis) {
      page.put("analysis", new AnalysisPage(analysis).model());
    } else {
      page.put("outline", outline(Outline.of(result, LENGTH, true)));
    }
  }

  @Override
  public void finish() throws IOException {
    if (!page.containsKey("analysis") && !page.containsKey("outline")) {
      page.put("grouped", groupsModel());
    }
    String script = resource("report.js");
    page.put("style", resource("report.css"));
    page.put("script", script);
    page.put("scriptHash", sha256(script));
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
    Map<String, Object> outline = new HashMap<>();
    List<Map<String, Object>> body = new ArrayList<>();
    for (Passage passage : passages) {
      if (passage instanceof Passage.Headline headline) {
        outline.put("headline", headline.text());
      } else if (passage instanceof Passage.Heading heading) {
        body.add(Map.of("heading", List.of(heading.text())));
      } else if (passage instanceof Passage.Paragraph paragraph) {
        body.add(Map.of("paragraph", List.of(paragraph.text())));
      } else if (passage instanceof Passage.Table table) {
        body.add(Map.of("table", table(table)));
      }
    }
    outline.put("blocks", body);
    return outline;
  }

  private static Map<String, Object> table(Passage.Table table) {
    List<String> headings = table.columns().stream().map(Passage.Column::heading).toList();
    return Map.of(
        "headings", entries(table, headings),
        "lines",
            table.lines().stream().map(line -> Map.of("entries", entries(table, line))).toList());
  }

  private static List<Map<String, String>> entries(Passage.Table table, List<String> line) {
    List<Map<String, String>> entries = new ArrayList<>();
    for (int column = 0; column < line.size(); column++) {
      String kind = table.columns().get(column).style().name().toLowerCase(Locale.ROOT);
      entries.add(Map.of("text", line.get(column), "kind", kind));
    }
    return entries;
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
