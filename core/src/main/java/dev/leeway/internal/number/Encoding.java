package dev.leeway.internal.number;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Maps true costs to the working numbers that the algorithms add up, and sums of those back.
 * Decimals are scaled to whole numbers, each tier of {@link Fillers} gets a modest stand-in, and
 * costs whose sums could overflow are scaled down by a power of two.
 */
public final class Encoding {
  /** Working numbers stay below this, so that no sum of them overflows. */
  private static final double OVERFLOW_LIMIT = 0x1p940;

  private static final double OVERFLOW_SCALE = 0x1p-84;
  private static final StandIn[] NO_STAND_INS = {};
  private static final Encoding IDENTITY = new Encoding(1, false, Fillers.LEAST, NO_STAND_INS);

  private final double scale;
  private final boolean decimal;
  private final double ordinaryLimit;
  private final StandIn[] standIns;

  /** A tier of fillers, with the working number and the exact value of its unit. */
  record StandIn(Fillers.Tier tier, double working, BigDecimal exact, boolean isDouble) {}

  private Encoding(double scale, boolean decimal, double ordinaryLimit, StandIn[] standIns) {
    this.scale = scale;
    this.decimal = decimal;
    this.ordinaryLimit = ordinaryLimit;
    this.standIns = standIns;
  }

  /**
   * Chooses the encoding of a table and some other costs. No sum that is to be compared or decoded
   * may have more than gap / 2 terms.
   */
  public static Encoding choose(
      Table table, double[] others, boolean decimal, double gap, Workers workers) {
    double largest = Math.max(table.largest(), ArrayTools.largestFinite(others));
    if (largest < Fillers.LEAST && !decimal) {
      return IDENTITY;
    }
    Fillers fillers = new Fillers(table, others, largest, gap, workers);
    double ordinary = fillers.ordinary();
    int places = decimal ? places(table, others, ordinary) : Decimals.TOO_MANY_PLACES;
    boolean scaled = places < Decimals.TOO_MANY_PLACES;
    double scale = scaled ? Decimals.powerOfTen(places) : 1;
    List<Fillers.Tier> tiers = fillers.tiers();
    if (ordinary * Math.pow(4096 * gap, tiers.size()) > OVERFLOW_LIMIT) {
      return new Encoding(OVERFLOW_SCALE, false, Double.MAX_VALUE, NO_STAND_INS);
    }
    StandIn[] standIns = new StandIn[tiers.size()];
    double below = ordinary == 0 ? 1 : ordinary * scale;
    for (int index = standIns.length - 1; index >= 0; index--) {
      Fillers.Tier tier = tiers.get(index);
      double working = Math.scalb(1.0, Math.getExponent(below * gap) + 1);
      BigDecimal binary = new BigDecimal(tier.unit());
      BigDecimal exact = decimal ? Decimals.shortest(tier.unit()) : binary;
      standIns[index] = new StandIn(tier, working, exact, exact.compareTo(binary) == 0);
      below = working * (tier.largest() / tier.unit());
    }
    double limit = tiers.isEmpty() ? Math.max(Fillers.LEAST, 2 * ordinary) : ordinary;
    return new Encoding(scale, scaled, limit, standIns);
  }

  private static int places(Table table, double[] others, double ordinary) {
    int places = places(others, ordinary, 0);
    if (table.isGeometric()) {
      return table.allWhole() ? places : Decimals.TOO_MANY_PLACES;
    }
    for (int row = 0; row < table.rows() && places < Decimals.TOO_MANY_PLACES; row++) {
      places = places(table.entries(row), ordinary, places);
    }
    return places;
  }

  private static int places(double[] values, double ordinary, int atLeast) {
    int places = atLeast;
    for (int at = 0; at < values.length && places < Decimals.TOO_MANY_PLACES; at++) {
      if (Math.abs(values[at]) <= ordinary) {
        places = Decimals.places(values[at], places);
      }
    }
    boolean fits =
        places < Decimals.TOO_MANY_PLACES
            && ordinary * Decimals.powerOfTen(places)
                < (places == 0 ? 0x1p53 : Decimals.SCALED_LIMIT);
    return fits ? places : Decimals.TOO_MANY_PLACES;
  }

  /** Whether a cost could be a filler among some others. */
  public static boolean mayBeFiller(double cost) {
    return Math.abs(cost) >= Fillers.LEAST / Fillers.MOST_MULTIPLE;
  }

  /** Whether a cost keeps any table that holds it from being read as decimals. */
  public static boolean barsDecimals(double cost) {
    return !mayBeFiller(cost)
        && places(new double[] {cost}, Math.abs(cost), 0) == Decimals.TOO_MANY_PLACES;
  }

  /** Whether another encoding gives the same working numbers, and reads them in the same way. */
  public boolean agreesWith(Encoding other) {
    return scale == other.scale
        && decimal == other.decimal
        && Arrays.equals(standIns, other.standIns);
  }

  public boolean isIdentity() {
    return scale == 1 && standIns.length == 0;
  }

  public boolean hasFillers() {
    return standIns.length > 0;
  }

  /** Whether every cost was read as a decimal and scaled to a whole number. */
  public boolean isDecimal() {
    return decimal;
  }

  /** The factor from ordinary costs to working numbers. */
  public double scale() {
    return scale;
  }

  /** Whether a further cost can be encoded as well as those that this encoding was chosen for. */
  public boolean accepts(double cost) {
    double magnitude = Math.abs(cost);
    if (magnitude <= ordinaryLimit) {
      return !decimal || (Decimals.fits(cost, scale) && magnitude * scale < Decimals.SCALED_LIMIT);
    }
    for (StandIn standIn : standIns) {
      if (magnitude <= standIn.tier().largest() && magnitude % standIn.tier().unit() == 0) {
        return true;
      }
    }
    return magnitude == Table.FORBIDDEN;
  }

  public double encode(double cost) {
    for (StandIn standIn : standIns) {
      double unit = standIn.tier().unit();
      if (Math.abs(cost) >= unit) {
        return cost == unit ? standIn.working() : cost / unit * standIn.working();
      }
    }
    return decimal ? Math.rint(cost * scale) : cost * scale;
  }

  public Table encode(Table table, Workers workers) {
    if (table.isGeometric()) {
      return scale == 1 ? table : table.scaled(scale);
    }
    return isIdentity() ? table : table.map(this::encode, workers);
  }

  /** The finite double nearest to what a finite sum of working numbers stands for. */
  public double decode(double working) {
    if (standIns.length > 0 && isFiller(working)) {
      return Double.isInfinite(working) ? working : decodeFiller(working);
    }
    if (scale == 1) {
      return working;
    }
    double value = working / scale;
    return Double.isInfinite(value) && Double.isFinite(working)
        ? Math.copySign(Double.MAX_VALUE, value)
        : value;
  }

  /** Just what a finite sum of working numbers stands for. */
  public BigDecimal exact(double working) {
    Total total = new Total(this);
    total.add(working);
    return total.exact();
  }

  /** Decodes in place. */
  public void decodeAll(double[] values) {
    if (standIns.length == 0 && scale > 1) {
      for (int at = 0; at < values.length; at++) {
        values[at] /= scale;
      }
    } else if (!isIdentity()) {
      for (int at = 0; at < values.length; at++) {
        values[at] = decode(values[at]);
      }
    }
  }

  /** Whether a sum of working numbers holds fillers that do not cancel. */
  public boolean isFiller(double working) {
    return standIns.length > 0 && Math.abs(working) > standIns[standIns.length - 1].working() / 2;
  }

  private double decodeFiller(double working) {
    StandIn last = standIns[standIns.length - 1];
    if (standIns.length == 1 || Math.abs(working) < standIns[standIns.length - 2].working() / 2) {
      double units = Math.rint(working / last.working());
      double rest = (working - units * last.working()) / scale;
      double value = Math.fma(units, last.tier().unit(), rest);
      // A rest that division rounded cannot tip the sum unless it lies next to a rounding boundary.
      boolean settled =
          last.isDouble()
              ? scale == 1
                  || (value == Math.fma(units, last.tier().unit(), Math.nextUp(rest))
                      && value == Math.fma(units, last.tier().unit(), Math.nextDown(rest)))
              : Math.abs(units) == 1 && Math.abs(rest) < Math.ulp(value) * 0x1p-60;
      if (settled && Double.isFinite(value)) {
        return value;
      }
    }
    Total total = new Total(this);
    total.add(working);
    return total.value();
  }

  /** Whether a finite sum of working numbers stands for a value beyond the range of doubles. */
  public boolean overflows(double working) {
    if (Math.abs(decode(working)) != Double.MAX_VALUE) {
      return false;
    }
    if (hasFillers() && Math.abs(working) < 1.5 * standIns[0].working() && standIns.length == 1) {
      return false;
    }
    Total total = new Total(this);
    total.add(working);
    return total.overflows();
  }

  StandIn[] standIns() {
    return standIns;
  }
}
