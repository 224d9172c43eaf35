/** Supported API: the functions that macros reach through {@code call}. */
@NullMarked
package org.lambdafractals.macro;

import org.jspecify.annotations.NullMarked;
