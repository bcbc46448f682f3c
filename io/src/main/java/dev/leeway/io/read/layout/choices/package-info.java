/** Ranked choices: a line for each row, which names columns in order of preference. */
@NullMarked
package dev.leeway.io.read.layout.choices;

import org.jspecify.annotations.NullMarked;
