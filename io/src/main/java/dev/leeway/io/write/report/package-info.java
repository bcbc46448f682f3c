/** Documents for people to pass on. Internal. */
@NullMarked
package dev.leeway.io.write.report;

import org.jspecify.annotations.NullMarked;
