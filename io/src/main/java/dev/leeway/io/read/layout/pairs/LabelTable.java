package dev.leeway.io.read.layout.pairs;

import static dev.leeway.io.InputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.io.LabelFinder;
import dev.leeway.io.read.record.Fields;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers labels in order of first appearance. It compares bytes, so a repeat makes no string. */
public final class LabelTable {
  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** Longer lists are written by programs, which spell a label one way. */
  private static final int MOST_COMPARED = 2000;

  /** Open addressing: a hash in the high half and a label's number plus one in the low half. */
  private long[] slots = new long[64];

  private byte[] bytes = new byte[256];
  private int[] starts = new int[32];
  private int size;
  private int last = -1;

  int size() {
    return size;
  }

  /** What the table holds, and what the labels will take as strings. */
  long footprint() {
    return 8L * slots.length + 4L * bytes.length + 4L * starts.length + 48L * size;
  }

  int add(Fields fields, int field) {
    byte[] line = fields.bytes();
    int from = fields.from(field);
    int to = fields.to(field);
    if (from < to && (line[from] < 0 || line[to - 1] < 0)) {
      return add(fields.text(field)); // It may have invisible space around it.
    }
    return add(line, from, to);
  }

  int add(String label) {
    byte[] encoded = label.getBytes(UTF_8);
    return add(encoded, 0, encoded.length);
  }

  private int add(byte[] text, int from, int to) {
    if (last >= 0 && matches(last, text, from, to)) {
      return last;
    }
    long mixed = 0;
    for (int at = from; at < to; at++) {
      mixed = (mixed + text[at] + 1) * MIX;
      mixed ^= mixed >>> 29;
    }
    int hash = (int) (mixed >>> 32);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      last = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash && matches(last, text, from, to)) {
        return last;
      }
    }
    last = append(text, from, to);
    slots[slot] = (long) hash << 32 | size;
    if (2 * size > slots.length) {
      grow();
    }
    return last;
  }

  private boolean matches(int label, byte[] text, int from, int to) {
    int start = starts[label];
    if (starts[label + 1] - start != to - from) {
      return false;
    }
    for (int at = to - from - 1; at >= 0; at--) {
      if (bytes[start + at] != text[from + at]) {
        return false;
      }
    }
    return true;
  }

  private int append(byte[] text, int from, int to) {
    long end = (long) starts[size] + to - from;
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE, end + end / 2));
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(text, from, bytes, starts[size], to - from);
    starts[size + 1] = (int) end;
    return size++;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  public String get(int label) {
    return new String(bytes, starts[label], starts[label + 1] - starts[label], UTF_8);
  }

  /** Points out two labels that differ only in case, spacing, a last period or Unicode form. */
  void noteLookalikes(String plural, List<String> notes) {
    Map<String, String> spellings = new HashMap<>();
    for (int label = 0; size <= MOST_COMPARED && label < size; label++) {
      String name = get(label);
      boolean ascii = name.length() == starts[label + 1] - starts[label];
      String key =
          LabelFinder.fold(ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC));
      String other =
          spellings.put(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, name);
      if (other != null) {
        notes.add(
            "Read " + quote(other) + " and " + quote(name) + " as two different " + plural + ".");
        return;
      }
    }
  }

  List<String> all() {
    List<String> labels = new ArrayList<>(size);
    for (int label = 0; label < size; label++) {
      labels.add(get(label));
    }
    return labels;
  }
}
