package org.lambdafractals;

/**
 * A closed term of the pure lambda calculus, made by a {@link LambdaService}. Immutable. Terms are
 * equal if they differ only in the names of their variables. Not for others to implement.
 */
public interface LambdaTerm {}
