package dev.leeway.io.read.numeric;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The NumPy element types that can be costs. */
enum NpyType {
  BOOL("b1"),
  INT8("i1"),
  INT16("i2"),
  INT32("i4"),
  INT64("i8"),
  UINT8("u1"),
  UINT16("u2"),
  UINT32("u4"),
  UINT64("u8"),
  FLOAT16("f2"),
  FLOAT32("f4"),
  FLOAT64("f8");

  private final String code;

  NpyType(String code) {
    this.code = code;
  }

  static @Nullable NpyType of(String code) {
    for (NpyType type : values()) {
      if (type.code.equals(code)) {
        return type;
      }
    }
    return null;
  }

  int bytes() {
    return code.charAt(1) - '0';
  }

  /**
   * Widens the next {@code count} elements into the array; returns the most that one was rounded.
   */
  double decode(ByteBuffer bytes, double[] into, int from, int count) {
    if (this == FLOAT64) {
      bytes.asDoubleBuffer().get(into, from, count);
      bytes.position(bytes.position() + count * Double.BYTES);
      return 0;
    }
    if (this == INT64 || this == UINT64) {
      return decodeLongs(bytes, into, from, count);
    }
    for (int i = from; i < from + count; i++) {
      into[i] = nextNarrow(bytes);
    }
    return 0;
  }

  private double nextNarrow(ByteBuffer bytes) {
    return switch (this) {
      case BOOL -> bytes.get() == 0 ? 0 : 1;
      case INT8 -> bytes.get();
      case INT16 -> bytes.getShort();
      case INT32 -> bytes.getInt();
      case UINT8 -> bytes.get() & 0xff;
      case UINT16 -> bytes.getShort() & 0xffff;
      case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
      case FLOAT16 -> half(bytes.getShort());
      case FLOAT32 -> bytes.getFloat();
      case INT64, UINT64, FLOAT64 -> throw new IllegalStateException(this + " is not narrow");
    };
  }

  private double decodeLongs(ByteBuffer bytes, double[] into, int from, int count) {
    double worst = 0;
    for (int i = from; i < from + count; i++) {
      long bits = bytes.getLong();
      // Both halves are exact and their sum rounds once, so what it loses is found exactly.
      double high = (double) (this == INT64 ? bits >> 32 : bits >>> 32) * 0x1p32;
      double low = (double) (bits & 0xffffffffL);
      into[i] = high + low;
      double lost = Math.abs(low - (into[i] - high));
      if (lost > worst) {
        worst = lost;
      }
    }
    return worst;
  }

  /** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = bits >> 10 & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude;
    if (exponent == 0x1f) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else if (exponent == 0) {
      magnitude = fraction * 0x1p-24;
    } else {
      magnitude = Math.scalb((double) (0x400 | fraction), exponent - 25);
    }
    return bits < 0 ? -magnitude : magnitude;
  }
}
