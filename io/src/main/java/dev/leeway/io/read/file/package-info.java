/** Opens a text or a workbook as records. */
@NullMarked
package dev.leeway.io.read.file;

import org.jspecify.annotations.NullMarked;
