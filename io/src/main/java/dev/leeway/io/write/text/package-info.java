/** Results laid out for a terminal. Internal. */
@NullMarked
package dev.leeway.io.write.text;

import org.jspecify.annotations.NullMarked;
