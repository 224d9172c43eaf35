/**
 * Internal. L-systems, in four layers that each know only those before:
 *
 * <ol>
 *   <li>Reading: {@code Definition} turns options into a {@code Grammar} and a {@code Dialect}, by
 *       {@code RuleText} (standard and Inkscape rules) or {@code FractintFile}.
 *   <li>Rewriting: a {@code Derivation} gives each generation's word, streamed unless rules have
 *       context, and a {@code Forecast} of its size.
 *   <li>Geometry: a {@code Turtle} folds a word into lines; a {@code Shape} holds the same lines
 *       with each repeated part once; {@code Similarity} derives the dimension of their limit.
 *   <li>Output: {@code Drawing} fits the lines to an image, {@code Svg} and {@code Words} to text.
 * </ol>
 */
@NullMarked
package org.lambdafractals.lsystem;

import org.jspecify.annotations.NullMarked;
