package dev.leeway.internal.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReferenceThreadTest {
  @Test
  void theThreadGoesBackToItsLoopUntilTheHeapHasRoom() throws InterruptedException {
    Semaphore guarded = new Semaphore(0);
    AtomicInteger runs = new AtomicInteger();
    Runnable loop =
        () -> {
          guarded.acquireUninterruptibly();
          if (runs.incrementAndGet() < 3) {
            throw new OutOfMemoryError();
          }
        };
    Thread thread = new Thread(loop, "Python Reference Queue");
    thread.start();
    ReferenceThread.protect();
    guarded.release(10);
    thread.join();
    assertThat(runs).hasValue(3);
  }
}
