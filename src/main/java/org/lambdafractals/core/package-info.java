/** Internal. What every room needs: options, files, pixels, exact fractions and threads. */
@NullMarked
package org.lambdafractals.core;

import org.jspecify.annotations.NullMarked;
