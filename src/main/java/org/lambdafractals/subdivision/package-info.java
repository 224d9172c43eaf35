/**
 * Internal. The one idea behind four generators: a cell is a colour or a grid of smaller cells.
 * This package samples cells into pixels exactly, and derives dimensions from the graph they form.
 */
@NullMarked
package org.lambdafractals.subdivision;

import org.jspecify.annotations.NullMarked;
