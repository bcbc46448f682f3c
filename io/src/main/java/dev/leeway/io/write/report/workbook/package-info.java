/** The workbook. Internal. */
@NullMarked
package dev.leeway.io.write.report.workbook;

import org.jspecify.annotations.NullMarked;
