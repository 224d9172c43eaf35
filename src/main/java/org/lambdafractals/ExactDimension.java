package org.lambdafractals;

/**
 * A dimension derived from a fractal's definition.
 *
 * @param value the dimension; 0 for the empty set, which {@code derivation} then names
 * @param kind which dimension it is, such as "box" or "similarity"
 * @param closedForm such as {@code log 8 / log 3}, or empty where none is known
 * @param derivation how the value follows from the definition
 */
public record ExactDimension(double value, String kind, String closedForm, String derivation) {}
