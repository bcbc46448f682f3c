package dev.leeway.io.result;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of the plan, as far as the problem itself does not tell.
 *
 * @param tightest whether the problem's limit was found, and not given
 */
public record Rules(
    List<Pair> required,
    List<Pair> forbidden,
    boolean tightest,
    @Nullable Along tieBreak,
    OptionalLong seed) {
  public static final Rules NONE =
      new Rules(List.of(), List.of(), false, null, OptionalLong.empty());
}
