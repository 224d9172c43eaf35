/**
 * The supported API of Lambda Fractals. What is public here keeps working in later releases; every
 * subpackage is internal and may change.
 */
@NullMarked
package org.lambdafractals;

import org.jspecify.annotations.NullMarked;
