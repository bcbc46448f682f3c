/** A result as headings, paragraphs and tables, which the terminal and the page lay out. */
@NullMarked
package dev.leeway.io.write.outline;

import org.jspecify.annotations.NullMarked;
