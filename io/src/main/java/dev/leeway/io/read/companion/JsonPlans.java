package dev.leeway.io.read.companion;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.leeway.io.InputException;
import dev.leeway.io.read.companion.EarlierPlan.Entry;
import dev.leeway.io.read.companion.EarlierPlan.Name;
import dev.leeway.io.read.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The field "assignment" of results in JSON, by group. All else is passed over unstored. */
final class JsonPlans {
  /** An object's start, after any byte-order mark, in UTF-8 or UTF-16. */
  private static final Pattern START =
      Pattern.compile("[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*+\\{[\\s\\x00]*+\"");

  private JsonPlans() {}

  static boolean isJson(Source source) {
    return START.matcher(new String(source.peek(256), ISO_8859_1)).lookingAt();
  }

  static Map<String, List<Entry>> read(Source source) {
    Map<String, List<Entry>> groups = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(source.stream())) {
      while (json.nextToken() != null) {
        readResult(json, groups);
      }
    } catch (IOException bad) {
      String cause = "this JSON is cut short, or is not what solve or analyze wrote";
      if (bad instanceof JsonProcessingException syntax && syntax.getLocation() != null) {
        throw InputException.at(source.name(), syntax.getLocation().getLineNr(), cause);
      }
      throw InputException.in(source.name(), cause);
    }
    if (groups.isEmpty()) {
      throw InputException.in(source.name(), "it holds no plan: there is no field \"assignment\"");
    }
    return groups;
  }

  private static void readResult(JsonParser json, Map<String, List<Entry>> groups)
      throws IOException {
    require(json, json.hasToken(JsonToken.START_OBJECT));
    String group = EarlierPlan.UNGROUPED;
    List<Entry> entries = null;
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      if (field.equals("group")) {
        group = label(json);
      } else if (field.equals("assignment")) {
        require(json, json.hasToken(JsonToken.START_ARRAY));
        entries = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          entries.add(readPair(json));
        }
      } else {
        json.skipChildren();
      }
    }
    require(json, entries == null || groups.put(group, entries) == null);
  }

  private static Entry readPair(JsonParser json) throws IOException {
    require(json, json.hasToken(JsonToken.START_OBJECT));
    String row = null;
    String column = null;
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      switch (field) {
        case "rowLabel" -> row = label(json);
        case "columnLabel" -> column = label(json);
        default -> json.skipChildren();
      }
    }
    if (row == null || column == null) {
      throw new JsonParseException(json, "no labels");
    }
    return new Entry(new Name(row, -1), new Name(column, -1), false);
  }

  private static String label(JsonParser json) throws IOException {
    require(json, json.hasToken(JsonToken.VALUE_STRING) || json.currentToken().isNumeric());
    return json.getText();
  }

  private static void require(JsonParser json, boolean holds) throws JsonParseException {
    if (!holds) {
      throw new JsonParseException(json, "not a result");
    }
  }
}
