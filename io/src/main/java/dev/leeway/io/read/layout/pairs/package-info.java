/** Reads lists with one pair a line: whole problems and groups of problems. */
@NullMarked
package dev.leeway.io.read.layout.pairs;

import org.jspecify.annotations.NullMarked;
