/** The graph whose distances are the margins, and the forms in which the methods return them. */
@NullMarked
package dev.leeway.internal.margin.exchange;

import org.jspecify.annotations.NullMarked;
