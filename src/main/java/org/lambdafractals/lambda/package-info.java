/**
 * Internal. The lambda calculus, and the screens that its terms draw.
 *
 * <p>{@code Program} reads text into one closed {@code Term}, and {@code Printer} writes it back.
 * {@code Compiler} turns a term into {@code Code}, which a {@code Machine} reduces lazily in a
 * {@code Store} of its own. A cell of a screen is a {@code Closure}: an immutable, interned copy of
 * what a machine held. Each cell is reduced from that copy alone, so what it shows and the steps
 * that it takes do not depend on other cells or threads, and equal cells are reduced once.
 *
 * <p>Input sets the depth of terms, so nothing here recurses on them.
 */
@NullMarked
package org.lambdafractals.lambda;

import org.jspecify.annotations.NullMarked;
