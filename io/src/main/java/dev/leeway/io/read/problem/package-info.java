/** The last step of every reader: from collected numbers to a problem. */
@NullMarked
package dev.leeway.io.read.problem;

import org.jspecify.annotations.NullMarked;
