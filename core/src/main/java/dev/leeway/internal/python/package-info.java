/** What the Python package needs in Java. It stands on the public types, and nothing uses it. */
@NullMarked
package dev.leeway.internal.python;

import org.jspecify.annotations.NullMarked;
