/** What takes further solves: the tightest limit, and ties settled by a direction or by lot. */
@NullMarked
package dev.leeway.internal.rule;

import org.jspecify.annotations.NullMarked;
