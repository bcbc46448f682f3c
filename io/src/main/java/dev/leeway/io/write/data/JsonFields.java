package dev.leeway.io.write.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.io.Labels;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Visible;
import java.io.IOException;
import java.util.List;

/** How numbers, labels, pairs and cells are spelled in JSON. */
final class JsonFields {
  // The names that every cell repeats are encoded once.
  private static final SerializedString ROW = new SerializedString("row");
  private static final SerializedString COLUMN = new SerializedString("column");
  private static final SerializedString ROW_LABEL = new SerializedString("rowLabel");
  private static final SerializedString COLUMN_LABEL = new SerializedString("columnLabel");
  private static final SerializedString COST = new SerializedString("cost");
  private static final SerializedString ASSIGNED = new SerializedString("assigned");
  private static final SerializedString LOWER = new SerializedString("lower");
  private static final SerializedString UPPER = new SerializedString("upper");
  private static final SerializedString MARGIN = new SerializedString("margin");

  private final JsonGenerator json;

  JsonFields(JsonGenerator json) {
    this.json = json;
  }

  void assignment(Result.Optimal result, Plan plan) throws IOException {
    Problem problem = result.problem();
    json.writeArrayFieldStart("assignment");
    for (Pair pair : Pair.allOf(plan)) {
      json.writeStartObject();
      place(result.subject(), pair.row(), pair.column());
      json.writeFieldName(COST);
      number(problem.cost(pair.row(), pair.column()));
      if (problem.hasAmounts()) {
        json.writeNumberField("amount", pair.amount());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void cell(Subject subject, Cell cell) throws IOException {
    json.writeStartObject();
    place(subject, cell.row(), cell.column());
    json.writeFieldName(COST);
    number(cell.cost());
    json.writeFieldName(ASSIGNED);
    json.writeBoolean(cell.assigned());
    json.writeFieldName(LOWER);
    number(cell.lower());
    json.writeFieldName(UPPER);
    number(cell.upper());
    json.writeFieldName(MARGIN);
    number(cell.margin());
    if (subject.problem().hasAmounts()) {
      json.writeNumberField("amount", cell.amount());
    }
    json.writeEndObject();
  }

  /** The cells of rules, unless there are none. */
  void rules(String name, Subject subject, List<Pair> pairs) throws IOException {
    if (!pairs.isEmpty()) {
      json.writeArrayFieldStart(name);
      for (Pair pair : pairs) {
        json.writeStartObject();
        place(subject, pair.row(), pair.column());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  void labels(String name, Labels labels, List<Integer> lines) throws IOException {
    json.writeArrayFieldStart(name);
    for (int line : lines) {
      text(labels.get(line));
    }
    json.writeEndArray();
  }

  /** An index, or null for -1. */
  void index(String name, int index) throws IOException {
    number(name, index < 0 ? Double.POSITIVE_INFINITY : index);
  }

  /** A number, or null for an infinite one. */
  void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  void text(String name, String text) throws IOException {
    json.writeFieldName(name);
    text(text);
  }

  private void place(Subject subject, int row, int column) throws IOException {
    json.writeFieldName(ROW);
    json.writeNumber(row);
    json.writeFieldName(COLUMN);
    json.writeNumber(column);
    json.writeFieldName(ROW_LABEL);
    text(subject.rowLabel(row));
    json.writeFieldName(COLUMN_LABEL);
    text(subject.columnLabel(column));
  }

  private void number(double value) throws IOException {
    if (value == (int) value) {
      json.writeNumber((int) value);
    } else if (Double.isInfinite(value)) {
      json.writeNull();
    } else {
      json.writeNumber(Numbers.shortest(value));
    }
  }

  /** JSON escapes only the ASCII control codes by itself, and a terminal obeys others too. */
  private void text(String text) throws IOException {
    json.setHighestNonEscapedChar(Visible.isPlain(text) ? 0 : Byte.MAX_VALUE);
    json.writeString(text);
  }
}
