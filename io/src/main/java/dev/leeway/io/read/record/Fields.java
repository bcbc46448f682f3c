package dev.leeway.io.read.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One record: its fields as stretches of UTF-8 bytes. It is reused, so no field makes garbage. */
public final class Fields {
  /** What a sheet knows about a field. In text, every field is {@link #WRITTEN}. */
  public enum Type {
    /** Text, which may spell a number. */
    WRITTEN,
    /** A plain decimal whose point is certain. */
    NUMBER,
    /** A time, whose text is how a label would show it. */
    TIME,
    /** No value; the text is the cause. */
    FAULT
  }

  private byte[] own = new byte[256];
  private int ownLength;
  private byte[] bytes = own;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private @Nullable Type[] types = new Type[16];
  private int size;

  /** The kinds and values of fields that were parsed while splitting; kind 0 for the others. */
  private byte[] kinds = new byte[16];

  private double[] values = new double[16];
  private int lastUnparsed;
  private int parsedForms;
  private double parsedLoss;

  /** The fields that repeat the first cell of a merged range. */
  private final BitSet copies = new BitSet();

  private long line;
  private boolean afterGap;

  /** Starts a record whose fields are stretches of a buffer, added with {@link #add(int, int)}. */
  public void startIn(byte[] buffer, long line, boolean afterGap) {
    if (ownLength > 0) {
      Arrays.fill(types, 0, size, null);
      copies.clear();
    }
    this.bytes = buffer;
    this.line = line;
    this.afterGap = afterGap;
    size = 0;
    ownLength = 0;
    lastUnparsed = -1;
    parsedForms = 0;
    parsedLoss = 0;
  }

  /** Starts a record whose fields are added with {@link #add(String, Type)}. */
  public void start(long line, boolean afterGap) {
    startIn(own, line, afterGap);
  }

  /** Adds a field without the white space around it. */
  public void add(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isPadding(bytes[start])) {
      start++;
    }
    while (start < end && isPadding(bytes[end - 1])) {
      end--;
    }
    if (size == starts.length) {
      grow();
    }
    kinds[size] = 0;
    lastUnparsed = size;
    starts[size] = start;
    ends[size++] = end;
  }

  void addNumber(int from, int to, int kind, double value, double loss) {
    if (size == starts.length) {
      grow();
    }
    kinds[size] = (byte) kind;
    values[size] = value;
    parsedForms |= 1 << Kind.form(kind);
    if (loss > parsedLoss) {
      parsedLoss = loss;
    }
    starts[size] = from;
    ends[size++] = to;
  }

  private void grow() {
    starts = Arrays.copyOf(starts, 2 * size);
    ends = Arrays.copyOf(ends, 2 * size);
    types = Arrays.copyOf(types, 2 * size);
    kinds = Arrays.copyOf(kinds, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
  }

  /**
   * Copies what was parsed while splitting, leaving the kind of every other field 0.
   *
   * @return the first field from which on all were parsed
   */
  public int copyParsed(byte[] intoKinds, double[] intoValues) {
    System.arraycopy(kinds, 0, intoKinds, 0, intoKinds.length);
    System.arraycopy(values, 0, intoValues, 0, intoValues.length);
    int end = lastUnparsed + 1;
    if (end > intoKinds.length) {
      end = intoKinds.length; // Blank fields at the end were left off.
      while (end > 0 && kinds[end - 1] != 0) {
        end--;
      }
    }
    return end;
  }

  /** One bit for each form among the fields that were parsed while splitting. */
  public int parsedForms() {
    return parsedForms;
  }

  /** The most that any of them lost to rounding. */
  public double parsedLoss() {
    return parsedLoss;
  }

  public void add(String text, Type type) {
    byte[] encoded = text.getBytes(UTF_8);
    if (ownLength + encoded.length > own.length) {
      own = Arrays.copyOf(own, 2 * (ownLength + encoded.length));
      bytes = own;
    }
    System.arraycopy(encoded, 0, own, ownLength, encoded.length);
    add(ownLength, ownLength + encoded.length);
    types[size - 1] = encoded.length == 0 ? null : type;
    ownLength += encoded.length;
  }

  /** Adds a time of so many seconds. */
  public void addTime(String text, double seconds) {
    add(text, Type.TIME);
    values[size - 1] = seconds;
  }

  /** The seconds of a {@link Type#TIME}. */
  double seconds(int field) {
    return values[field];
  }

  /** Adds a field of another record. */
  public void add(Fields other, int field) {
    add(other.text(field), other.type(field));
    values[size - 1] = other.values[field];
  }

  /** Adds a field of another record, as part of a merged range that starts there. */
  public void addCopy(Fields other, int field) {
    add(other, field);
    copies.set(size - 1);
  }

  /** Whether the field only repeats the first cell of a merged range. */
  public boolean isCopy(int field) {
    return copies.get(field);
  }

  /** A record with the same fields that stays valid when this one moves on. */
  public Fields snapshot() {
    Fields kept = new Fields();
    int room = Math.max(size, 1);
    kept.starts = new int[room];
    kept.ends = new int[room];
    int length = 0;
    for (int i = 0; i < size; i++) {
      kept.starts[i] = length;
      length += ends[i] - starts[i];
      kept.ends[i] = length;
    }
    kept.own = new byte[length];
    for (int i = 0; i < size; i++) {
      System.arraycopy(bytes, starts[i], kept.own, kept.starts[i], ends[i] - starts[i]);
    }
    kept.startIn(kept.own, line, afterGap);
    kept.ownLength = length;
    kept.size = size;
    kept.types = Arrays.copyOf(types, room);
    kept.kinds = Arrays.copyOf(kinds, room);
    kept.values = Arrays.copyOf(values, room);
    kept.copies.or(copies);
    kept.lastUnparsed = lastUnparsed;
    kept.parsedForms = parsedForms;
    kept.parsedLoss = parsedLoss;
    return kept;
  }

  /** Takes out fields, so that the later ones move left. */
  void remove(BitSet gone) {
    int kept = 0;
    lastUnparsed = -1;
    for (int i = 0; i < size; i++) {
      if (!gone.get(i)) {
        starts[kept] = starts[i];
        ends[kept] = ends[i];
        types[kept] = types[i];
        kinds[kept] = kinds[i];
        values[kept] = values[i];
        copies.set(kept, copies.get(i));
        lastUnparsed = kinds[i] == 0 ? kept : lastUnparsed;
        kept++;
      }
    }
    Arrays.fill(types, kept, size, null);
    size = kept;
  }

  void markAfterGap() {
    afterGap = true;
  }

  /** Blanks every field outside these columns. */
  void keepColumns(int left, int right) {
    for (int i = 0; i < size; i++) {
      if (i < left || i > right) {
        ends[i] = starts[i];
        kinds[i] = 0;
        lastUnparsed = Math.max(lastUnparsed, i);
      }
    }
  }

  /** The line on which the record starts, from 1. */
  public long line() {
    return line;
  }

  /** Whether empty lines were passed over just before this record. */
  public boolean isAfterGap() {
    return afterGap;
  }

  public int size() {
    return size;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int from(int field) {
    return starts[field];
  }

  public int to(int field) {
    return ends[field];
  }

  Type type(int field) {
    Type type = types[field];
    return type == null ? Type.WRITTEN : type;
  }

  /** Whether the field holds nothing, or lies beyond the record's end. */
  public boolean isBlank(int field) {
    return field >= size
        || starts[field] == ends[field]
        || (bytes[starts[field]] < 0 && text(field).isEmpty());
  }

  /** How many fields are not blank. */
  public int filled() {
    int filled = 0;
    for (int field = 0; field < size; field++) {
      filled += isBlank(field) ? 0 : 1;
    }
    return filled;
  }

  /** The field's text, without visible or invisible space around it. */
  public String text(int field) {
    if (field >= size) {
      return "";
    }
    String text = new String(bytes, starts[field], ends[field] - starts[field], UTF_8);
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** White space, and the NUL and Ctrl-Z with which old programs fill up a field or a file. */
  private static boolean isPadding(byte c) {
    return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r') || c == 0 || c == 0x1a);
  }

  private static boolean isPadding(char c) {
    return (c <= ' ' && isPadding((byte) c))
        || (c > '~' && (Character.isSpaceChar(c) || "\u200b\u200e\u200f\ufeff".indexOf(c) >= 0));
  }
}
