/** Turns the sheets of an xlsx workbook into records. */
@NullMarked
package dev.leeway.io.read.record.sheet;

import org.jspecify.annotations.NullMarked;
