package dev.leeway.io.write.outline;

import dev.leeway.Capacity;
import dev.leeway.PlaceValue;
import dev.leeway.PlaceValues;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.write.outline.Passage.Column;
import dev.leeway.io.write.wording.Names;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A section for each side with capacities: its lines' members, fullness and values of a place. */
final class PlaceSections {
  private final Result.Optimal result;
  private final @Nullable PlaceValues values;
  private final Draft draft;

  PlaceSections(Result.Optimal result, Draft draft) {
    this.result = result;
    this.draft = draft;
    values = result instanceof Result.Analyzed analysis ? analysis.places() : null;
  }

  void add() {
    for (Side side : Side.withPlaces(draft.problem)) {
      Names names = draft.phrases.names(side);
      Places words = new Places(result, draft.phrases, side);
      draft.heading(Names.capitalized(names.plural()) + " and their places");
      draft.say(words.fullness(draft.length.names()));
      List<Column> columns = new ArrayList<>();
      columns.add(Column.label(names.heading()));
      columns.addAll(List.of(Column.number("Used"), Column.number("Places"), Column.bar()));
      if (values != null) {
        draft.say(words.advice(values, draft.length.names()));
        draft.say(Places.MEANING_OF_VALUES);
        columns.addAll(List.of(Column.number("One more"), Column.number("One fewer")));
      }
      columns.add(Column.prose(Names.capitalized(draft.phrases.names(side.other()).plural())));
      List<Integer> lines = IntStream.range(0, side.size(draft.problem)).boxed().toList();
      draft.table(
          columns, lines, line -> line(side, words, line), names.plural(), "-o report.xlsx");
    }
  }

  private List<String> line(Side side, Places words, int line) {
    Capacity capacity = side.capacity(draft.problem, line);
    long used = side.used(result.solution(), line);
    List<String> entries = new ArrayList<>();
    entries.add(draft.phrases.names(side).label(line));
    entries.add(Numbers.count(used));
    entries.add(Phrases.capacity(capacity));
    entries.add(Long.toString(Math.round(100.0 * used / Math.max(1, capacity.most()))));
    if (values != null) {
      PlaceValue value = side.value(values, line);
      entries.add(words.oneMore(value));
      entries.add(words.oneLess(value));
    }
    entries.add(words.members(line, draft.length.names()));
    return entries;
  }
}
