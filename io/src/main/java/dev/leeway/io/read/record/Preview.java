package dev.leeway.io.read.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first lines of a sheet, read ahead so that rules can study them, and then all its records
 * from the start. Skipped lines and hidden columns are taken out of both.
 */
public final class Preview implements Records {
  /** Headings may stand as far down as the hundredth line, and need some lines below them. */
  private static final int MOST_LINES = 130;

  private static final int MOST_CELLS = 20_000;
  private static final int MOST_BYTES = 1 << 22;
  private static final int LINES_COMPARED = 5;

  private final Records all;
  private final @Nullable Range range;
  private final Skips skips;
  private final BitSet hidden;
  private final List<Fields> ahead = new ArrayList<>();
  private final List<TextLine> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Origin origin;
  private Fields current;
  private boolean ended;
  private int replayed;
  private long lineWithoutCorner = -1;
  private boolean form;

  /** Only what lies in the range, if there is one, is studied. */
  public Preview(Records all, @Nullable Range range, Skips skips) {
    this.all = all;
    this.range = range;
    this.skips = skips;
    origin = all.origin();
    current = all.fields();
    hidden = new BitSet();
    int cells = 0;
    long bytes = 0;
    for (int count = 0;
        count < MOST_LINES && cells < MOST_CELLS && bytes < MOST_BYTES && advance(); ) {
      Fields kept = all.fields().snapshot();
      ahead.add(kept);
      if (range == null || kept.line() >= range.top()) {
        count++;
        cells += kept.size();
        bytes += kept.bytes().length;
      }
    }
    study();
    findMissingCorner();
    if (!skips.columns().isEmpty()) {
      hidden.or(skips.columns());
      study();
    }
  }

  /** Moves to the next record that is neither skipped, nor below the range, nor without fields. */
  private boolean advance() {
    boolean gap = false;
    while (!ended && all.next() && (range == null || all.fields().line() <= range.bottom())) {
      Fields fields = all.fields();
      boolean skipped = skips.hasLine(fields);
      if (!skipped && fields.size() > 0) {
        if (gap) {
          fields.markAfterGap();
        }
        skips.see(fields);
        return true;
      }
      gap |= fields.isAfterGap() || !skipped;
    }
    ended = true;
    return false;
  }

  private void study() {
    Origin whole = all.origin();
    origin =
        new Origin(
            whole.source(), whole.sheet(), whole.separator(), hidden.stream().boxed().toList());
    Range inside = range == null ? null : origin.inFields(range);
    CellParser parser = new CellParser();
    lines.clear();
    boolean gap = false;
    for (Fields record : ahead) {
      if (record.size() <= MOST_CELLS && (inside == null || record.line() >= inside.top())) {
        Fields fields = withoutHidden(record.snapshot());
        if (inside != null) {
          fields.keepColumns(inside.left(), inside.right());
        }
        if (gap) {
          fields.markAfterGap();
        }
        TextLine line = new TextLine(fields, parser);
        gap = line.filled() == 0;
        if (!gap) {
          lines.add(line);
        }
      }
    }
  }

  /** R leaves out the corner, so that each heading stands one field left of its column. */
  private void findMissingCorner() {
    TextLine top = headings();
    List<TextLine> body = top == null ? List.of() : below(top);
    if (top != null && !body.isEmpty() && origin.sheet() == null && top.first() == 0) {
      TextLine next = body.get(0);
      boolean shorter = top.fields().size() == next.fields().size() - 1 && next.last() > top.last();
      boolean hasCorner = Vocabulary.isCorner(top.text(0)) || top.role(0) != Role.NONE;
      lineWithoutCorner = shorter && !hasCorner ? top.number() : -1;
    }
  }

  private Fields withoutHidden(Fields fields) {
    if (!hidden.isEmpty()) {
      fields.remove(fields.line() == lineWithoutCorner ? hidden.get(1, hidden.length()) : hidden);
    }
    return fields;
  }

  /** The first lines that are not empty. */
  public List<TextLine> lines() {
    return Collections.unmodifiableList(lines);
  }

  public List<TextLine> below(TextLine line) {
    return List.copyOf(lines.subList(lines.indexOf(line) + 1, lines.size()));
  }

  /** The first line that is about as wide as those below it: the headings, if there are any. */
  public @Nullable TextLine headings() {
    for (int at = 0; at < lines.size(); at++) {
      TextLine line = lines.get(at);
      int fullest = 0;
      int last = 0;
      for (TextLine later :
          lines.subList(at + 1, Math.min(lines.size(), at + 1 + LINES_COMPARED))) {
        fullest = Math.max(fullest, later.filled());
        last = Math.max(last, later.last());
      }
      boolean holes = line.filled() <= line.last() - line.first() && line.filled() + 1 < fullest;
      boolean wide = line.last() >= last || (line.filled() > 2 && line.filled() + 1 >= fullest);
      if (line.filled() > 1 && wide && !holes) {
        return line;
      }
    }
    return null;
  }

  /** Whether the line stands one field left of the columns that it heads. */
  public boolean lacksCorner(TextLine headings) {
    return headings.number() == lineWithoutCorner;
  }

  /**
   * Takes these fields out of every record. Lines that were studied before are then out of date.
   */
  public void hide(List<Integer> fields, String note) {
    for (int field : fields) {
      hidden.set(origin.inFile(field));
    }
    notes.add(note);
    study();
  }

  /** What was done to this sheet; it matters only if the sheet is the one that is read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Whether each line is one person's answer to a form. */
  public boolean isForm() {
    return form;
  }

  public void markAsForm() {
    form = true;
  }

  /** The records in the range from this line on. */
  public Records from(long line) {
    while (replayed < ahead.size() && ahead.get(replayed).line() < line) {
      replayed++;
    }
    return range == null ? this : new RangeRecords(this, origin.inFields(range));
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public boolean next() {
    if (replayed < ahead.size()) {
      current = withoutHidden(ahead.get(replayed++));
      return true;
    }
    if (!advance()) {
      return false;
    }
    current = withoutHidden(all.fields());
    return true;
  }

  @Override
  public Fields fields() {
    return current;
  }

  @Override
  public double shareRead() {
    return all.shareRead();
  }
}
