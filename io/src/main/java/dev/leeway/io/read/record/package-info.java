/** Records of fields, from text or a sheet, and what each field means: number, mark or text. */
@NullMarked
package dev.leeway.io.read.record;

import org.jspecify.annotations.NullMarked;
