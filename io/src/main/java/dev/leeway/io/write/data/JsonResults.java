package dev.leeway.io.write.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.leeway.Move;
import dev.leeway.Objective;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Plans;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Visible;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Streams a result as one JSON object on one line. */
public final class JsonResults {
  private static final JsonFactory FACTORY =
      new JsonFactory()
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)
          .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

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

  private JsonResults(JsonGenerator json) {
    this.json = json;
  }

  public static void write(OutputStream out, @Nullable String group, Result result)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      new JsonResults(json).result(group, result);
      json.writeRaw('\n');
    }
  }

  private void result(@Nullable String group, Result result) throws IOException {
    json.writeStartObject();
    if (group != null) {
      json.writeFieldName("group");
      text(group);
    }
    if (result instanceof Result.Optimal optimal) {
      optimal(optimal);
    } else if (result instanceof Result.Infeasible infeasible) {
      infeasible(infeasible);
    } else if (result instanceof Result.Failed failed) {
      json.writeStringField("status", "error");
      json.writeFieldName("message");
      text(failed.message());
    }
    json.writeEndObject();
  }

  private void optimal(Result.Optimal result) throws IOException {
    head("optimal", result.solution().problem());
    number("total", result.solution().total());
    json.writeBooleanField("exact", result.isExact());
    number("errorBound", result.errorBound());
    if (result instanceof Result.Analyzed analysis) {
      json.writeBooleanField("unique", analysis.stability().isUnique());
    }
    Radius radius = result.radius();
    if (radius != null) {
      number("radius", radius.value());
    }
    assignment(result, result.solution());
    if (result instanceof Result.Analyzed analysis) {
      cells(analysis);
    } else if (result instanceof Result.Explained explained) {
      explanation(explained);
    } else if (result instanceof Result.Changed changed) {
      changes(changed);
    } else if (result instanceof Result.Ranked ranked) {
      json.writeArrayFieldStart("plans");
      for (Plan plan : ranked.plans()) {
        plan(ranked, plan);
      }
      json.writeEndArray();
    }
  }

  private void infeasible(Result.Infeasible result) throws IOException {
    Subject subject = result.subject();
    head("infeasible", subject.input().problem());
    json.writeObjectFieldStart("conflict");
    json.writeArrayFieldStart("rows");
    for (int row : result.conflict().rows()) {
      text(subject.rowLabel(row));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("columns");
    for (int column : result.conflict().columns()) {
      text(subject.columnLabel(column));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void head(String status, Problem problem) throws IOException {
    json.writeStringField("status", status);
    json.writeStringField(
        "objective", problem.objective() == Objective.MINIMIZE ? "minimize" : "maximize");
    json.writeNumberField("rows", problem.rows());
    json.writeNumberField("columns", problem.columns());
  }

  private void cells(Result.Analyzed analysis) throws IOException {
    json.writeArrayFieldStart("cells");
    for (int row = 0; row < analysis.solution().problem().rows(); row++) {
      for (int column : analysis.coveredColumns(row)) {
        cell(analysis.subject(), analysis.cell(row, column));
      }
    }
    json.writeEndArray();
  }

  private void explanation(Result.Explained explained) throws IOException {
    json.writeFieldName("cell");
    cell(explained.subject(), explained.cell());
    json.writeFieldName("alternative");
    Plan alternative = explained.explanation().alternative().orElse(null);
    if (alternative == null) {
      json.writeNull();
    } else {
      plan(explained, alternative);
    }
  }

  private void changes(Result.Changed changed) throws IOException {
    number("previousTotal", changed.before().total());
    json.writeArrayFieldStart("changed");
    int rows = changed.after().problem().rows();
    for (Move move : Plans.moves(changed.before(), changed.after(), rows)) {
      json.writeStartObject();
      json.writeNumberField("row", move.row());
      json.writeFieldName(ROW_LABEL);
      text(changed.subject().rowLabel(move.row()));
      columnOrNull("from", move.from());
      columnOrNull("to", move.to());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void plan(Result.Optimal result, Plan plan) throws IOException {
    json.writeStartObject();
    number("total", plan.total());
    assignment(result, plan);
    json.writeEndObject();
  }

  private void assignment(Result.Optimal result, Plan plan) throws IOException {
    Problem problem = result.solution().problem();
    json.writeArrayFieldStart("assignment");
    for (int row = 0; row < problem.rows(); row++) {
      int column = plan.columnOf(row);
      if (column >= 0) {
        json.writeStartObject();
        pair(result.subject(), row, column, problem.cost(row, column));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void cell(Subject subject, Cell cell) throws IOException {
    json.writeStartObject();
    pair(subject, cell.row(), cell.column(), cell.cost());
    json.writeFieldName(ASSIGNED);
    json.writeBoolean(cell.assigned());
    json.writeFieldName(LOWER);
    number(cell.lower());
    json.writeFieldName(UPPER);
    number(cell.upper());
    json.writeFieldName(MARGIN);
    number(cell.margin());
    json.writeEndObject();
  }

  private void pair(Subject subject, int row, int column, double cost) throws IOException {
    json.writeFieldName(ROW);
    json.writeNumber(row);
    json.writeFieldName(COLUMN);
    json.writeNumber(column);
    json.writeFieldName(ROW_LABEL);
    text(subject.rowLabel(row));
    json.writeFieldName(COLUMN_LABEL);
    text(subject.columnLabel(column));
    json.writeFieldName(COST);
    number(cost);
  }

  private void columnOrNull(String name, int column) throws IOException {
    json.writeFieldName(name);
    if (column < 0) {
      json.writeNull();
    } else {
      json.writeNumber(column);
    }
  }

  private void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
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
