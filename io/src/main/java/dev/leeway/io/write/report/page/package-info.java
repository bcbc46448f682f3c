/** The HTML page. Internal. */
@NullMarked
package dev.leeway.io.write.report.page;

import org.jspecify.annotations.NullMarked;
