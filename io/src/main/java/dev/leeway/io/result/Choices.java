package dev.leeway.io.result;

import dev.leeway.io.Ranks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well a plan meets ranked choices.
 *
 * @param byRank how many pairs are a first choice, a second, and so on up to the last that occurs
 * @param unlisted how many pairs are no choice of their row
 * @param leftOut the rows that are in no pair
 */
public record Choices(List<Long> byRank, long unlisted, List<Integer> leftOut) {

  /** The counts for the best plan; null unless the file held choices. */
  public static @Nullable Choices of(Result.Optimal result) {
    Ranks ranks = result.subject().reading().ranks();
    if (ranks == null) {
      return null;
    }
    List<Long> byRank = new ArrayList<>();
    long unlisted = 0;
    for (Pair pair : Pair.allOf(result.solution())) {
      int rank = ranks.of(pair.row(), pair.column());
      while (byRank.size() < rank) {
        byRank.add(0L);
      }
      if (rank == 0) {
        unlisted += pair.amount();
      } else {
        byRank.set(rank - 1, byRank.get(rank - 1) + pair.amount());
      }
    }
    return new Choices(byRank, unlisted, Side.ROWS.idle(result.problem(), result.solution()));
  }
}
