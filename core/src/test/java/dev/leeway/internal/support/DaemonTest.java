package dev.leeway.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DaemonTest {
  @Test
  void everyFaultIsReportedButAFullHeap() throws InterruptedException {
    Error full = new OutOfMemoryError();
    Error other = new StackOverflowError();
    List<Throwable> reported = new ArrayList<>();
    for (Error fault :
        List.of(full, new InternalError(full), new BootstrapMethodError(full), other)) {
      Runnable failing =
          () -> {
            throw fault;
          };
      Thread thread = new Daemon("failing", failing);
      thread.setUncaughtExceptionHandler((dying, thrown) -> reported.add(thrown));
      thread.start();
      thread.join();
    }
    assertThat(reported).containsExactly(other);
  }
}
