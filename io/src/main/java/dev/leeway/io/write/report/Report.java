package dev.leeway.io.write.report;

import dev.leeway.io.result.Result;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A document that takes one result, or one for each group, and is then finished. */
public interface Report {
  /** Adds a result; {@code group} is null if it is the only one. */
  void add(@Nullable String group, Result result) throws IOException;

  /** Writes what remains, and leaves the stream open. */
  void finish() throws IOException;

  /** Removes whatever was kept aside, finished or not. */
  default void close() {}
}
