/** Results in words and tables, shared by the terminal and the reports. Internal. */
@NullMarked
package dev.leeway.io.write.wording;

import org.jspecify.annotations.NullMarked;
