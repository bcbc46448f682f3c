package dev.leeway.io.write.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.leeway.Capacity;
import dev.leeway.InfeasibleException;
import dev.leeway.Objective;
import dev.leeway.Piece;
import dev.leeway.PlaceValue;
import dev.leeway.PlaceValues;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Choices;
import dev.leeway.io.result.Differences;
import dev.leeway.io.result.Fragility;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.wording.Conflicts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams a result as one JSON object on one line. */
public final class JsonResults {
  private static final JsonFactory FACTORY =
      new JsonFactory()
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)
          .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

  /** Written as null. */
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final JsonGenerator json;
  private final JsonFields fields;

  private JsonResults(JsonGenerator json) {
    this.json = json;
    fields = new JsonFields(json);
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
      fields.text("group", group);
    }
    if (result instanceof Result.Optimal optimal) {
      summary(optimal);
      fields.assignment(optimal, optimal.solution());
      details(optimal);
    } else if (result instanceof Result.Infeasible infeasible) {
      infeasible(infeasible);
    } else if (result instanceof Result.Failed failed) {
      json.writeStringField("status", "error");
      fields.text("message", failed.message());
    }
    json.writeEndObject();
  }

  private void head(String status, Subject subject) throws IOException {
    Problem problem = subject.problem();
    json.writeStringField("status", status);
    json.writeStringField(
        "objective", problem.objective() == Objective.MINIMIZE ? "minimize" : "maximize");
    json.writeNumberField("rows", problem.rows());
    json.writeNumberField("columns", problem.columns());
    fields.text("understood", subject.reading().summary());
    if (problem.limit().isPresent()) {
      fields.number("limit", problem.limit().getAsDouble());
    }
  }

  private void summary(Result.Optimal result) throws IOException {
    head("optimal", result.subject());
    fields.number("total", result.solution().total());
    json.writeBooleanField("exact", result.isExact());
    fields.number("errorBound", result.errorBound());
    if (result instanceof Result.Analyzed analysis) {
      json.writeBooleanField("unique", analysis.stability().isUnique());
      if (analysis.stability().within().isPresent()) {
        fields.number("within", analysis.stability().within().getAsDouble());
      }
    }
    Radius radius = result.radius();
    if (radius != null) {
      fields.number("radius", radius.value());
      if (radius.isLowerBound()) {
        json.writeBooleanField("radiusIsLowerBound", true);
      }
    }
    Along tieBreak = result.subject().rules().tieBreak();
    if (tieBreak != null) {
      fields.number("slope", result.solution().slope(tieBreak.direction()));
    }
    Choices choices = Choices.of(result);
    if (choices != null) {
      json.writeObjectFieldStart("choices");
      json.writeArrayFieldStart("byRank");
      for (long count : choices.byRank()) {
        json.writeNumber(count);
      }
      json.writeEndArray();
      json.writeNumberField("unlisted", choices.unlisted());
      fields.labels("leftOut", result.subject().input().rows(), choices.leftOut());
      json.writeEndObject();
    }
  }

  private void details(Result.Optimal result) throws IOException {
    if (result instanceof Result.Analyzed analysis) {
      analysis(analysis);
    } else if (result instanceof Result.Explained explained) {
      explanation(explained);
    } else if (result instanceof Result.Changed changed) {
      changes(changed);
    } else if (result instanceof Result.Swept swept) {
      pieces(swept);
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
    InfeasibleException conflict = result.conflict();
    Conflicts parts = new Conflicts(result);
    head("infeasible", subject);
    json.writeObjectFieldStart("conflict");
    fields.labels("rows", subject.input().rows(), parts.lines(Side.ROWS));
    fields.labels("columns", subject.input().columns(), parts.lines(Side.COLUMNS));
    if (parts.takesCounts()) {
      json.writeNumberField("needed", conflict.needed());
      json.writeNumberField("offered", conflict.offered());
    }
    fields.rules("required", subject, parts.required());
    fields.rules("forbidden", subject, parts.forbidden());
    json.writeEndObject();
  }

  private void analysis(Result.Analyzed analysis) throws IOException {
    json.writeArrayFieldStart("cells");
    for (int row = 0; row < analysis.problem().rows(); row++) {
      for (int column : analysis.stability().columns(row)) {
        fields.cell(analysis.subject(), analysis.cell(row, column));
      }
    }
    json.writeEndArray();
    PlaceValues values = analysis.places();
    if (values != null) {
      capacities("rowCapacities", analysis, Side.ROWS, values);
      capacities("columnCapacities", analysis, Side.COLUMNS, values);
    }
    List<Fragility.RowMargin> rows = Fragility.rowMargins(analysis);
    if (!rows.isEmpty()) {
      json.writeArrayFieldStart("rowMargins");
      for (Fragility.RowMargin row : rows) {
        json.writeStartObject();
        json.writeNumberField("row", row.row());
        fields.text("rowLabel", analysis.subject().rowLabel(row.row()));
        json.writeBooleanField("assigned", row.assigned());
        fields.number("margin", row.margin());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void capacities(String name, Result.Analyzed analysis, Side side, PlaceValues values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (int line = 0; line < side.size(analysis.problem()); line++) {
      Capacity capacity = side.capacity(analysis.problem(), line);
      PlaceValue value = side.value(values, line);
      json.writeStartObject();
      fields.text("label", side.labels(analysis.subject()).get(line));
      json.writeNumberField("least", capacity.least());
      if (capacity.isBounded()) {
        json.writeNumberField("most", capacity.most());
      } else {
        json.writeNullField("most");
      }
      json.writeNumberField("used", side.used(analysis.solution(), line));
      fields.number("oneMore", value.oneMore().orElse(NONE));
      fields.number("oneLess", value.oneLess().orElse(NONE));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void explanation(Result.Explained explained) throws IOException {
    json.writeFieldName("cell");
    fields.cell(explained.subject(), explained.cell());
    json.writeFieldName("alternative");
    Plan alternative = explained.explanation().alternative().orElse(null);
    if (alternative == null) {
      json.writeNull();
    } else {
      plan(explained, alternative);
    }
  }

  private void changes(Result.Changed changed) throws IOException {
    Differences differences = new Differences(changed);
    boolean withLabels = !differences.keepsIndices();
    boolean withAmounts =
        changed.problem().hasCapacities() || changed.before().problem().hasCapacities();
    fields.number("previousTotal", changed.before().total());
    json.writeArrayFieldStart("changed");
    for (Differences.Shift shift : differences.shifts()) {
      json.writeStartObject();
      fields.index("row", shift.row());
      fields.text("rowLabel", shift.rowLabel());
      fields.index("from", shift.from());
      fields.index("to", shift.to());
      if (withLabels) {
        columnLabel("fromLabel", changed.earlier(), shift.from());
        columnLabel("toLabel", changed.subject(), shift.to());
      }
      if (withAmounts) {
        json.writeNumberField("amount", shift.amount());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void columnLabel(String name, Subject subject, int column) throws IOException {
    if (column < 0) {
      json.writeNullField(name);
    } else {
      fields.text(name, subject.columnLabel(column));
    }
  }

  private void pieces(Result.Swept swept) throws IOException {
    json.writeArrayFieldStart("plans");
    for (Piece piece : swept.pieces()) {
      json.writeStartObject();
      fields.number("from", piece.from());
      fields.number("to", piece.to());
      fields.number("total", piece.plan().total());
      fields.number("slope", piece.slope());
      fields.assignment(swept, piece.plan());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void plan(Result.Optimal result, Plan plan) throws IOException {
    json.writeStartObject();
    fields.number("total", plan.total());
    fields.assignment(result, plan);
    json.writeEndObject();
  }
}
