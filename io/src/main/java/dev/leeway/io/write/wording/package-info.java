/** The numbers, names and sentences that every format shares. */
@NullMarked
package dev.leeway.io.write.wording;

import org.jspecify.annotations.NullMarked;
