/** Results for programs, with every digit: JSON, CSV and npy. Internal. */
@NullMarked
package dev.leeway.io.write.data;

import org.jspecify.annotations.NullMarked;
