package org.lambdafractals;

import java.math.BigInteger;

/**
 * The exact number of boxes that a set occupies at one level of subdivision.
 *
 * @param level how often the whole has been subdivided
 * @param boxesPerSide how many such boxes span the whole's width
 * @param count how many of them the set occupies
 */
public record BoxCount(int level, BigInteger boxesPerSide, BigInteger count) {}
