package dev.leeway.internal.kernel;

/** Chooses the kernels once, and keeps small work off the vector ones, which start slowly. */
public final class KernelChoice {
  /** Shorter rows gain nothing from vectors. */
  private static final long LEAST_CELLS = 32 * 32;

  private KernelChoice() {}

  /** The kernels for work on a table with this many cells. */
  public static Kernels forCells(long cells) {
    boolean vectors = cells >= LEAST_CELLS && Lazy.WARM_UP.isDone();
    return vectors ? Best.CHOICE.kernels() : ScalarKernels.INSTANCE;
  }

  /** Which kernels large problems get, and why. */
  public static String describe() {
    return Best.CHOICE.description();
  }

  private record Choice(Kernels kernels, String description) {}

  /** Starts its clock when the first table comes that could use vectors. */
  private static final class Lazy {
    static final WarmUp WARM_UP = new WarmUp(() -> Best.CHOICE.kernels());
  }

  private static final class Best {
    static final Choice CHOICE = choose();

    private static Choice choose() {
      if ("scalar".equals(System.getProperty("leeway.kernels"))) {
        return scalar("leeway.kernels=scalar");
      }
      try {
        Class<?> vector = Class.forName("jdk.incubator.vector.DoubleVector");
        KernelChoice.class.getModule().addReads(vector.getModule());
        if (VectorKernels.lanes() < 2) {
          return scalar("this processor has no vectors of doubles");
        }
        return new Choice(new VectorKernels(), "vector (" + VectorKernels.lanes() + " lanes)");
      } catch (ClassNotFoundException | LinkageError absent) {
        return scalar("Java was started without --add-modules jdk.incubator.vector");
      }
    }

    private static Choice scalar(String reason) {
      return new Choice(ScalarKernels.INSTANCE, "scalar (" + reason + ")");
    }
  }
}
