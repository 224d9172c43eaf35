package org.lambdafractals;

/** How far a lambda term is reduced. */
public enum NormalForm {
  /** Until no redex is left. */
  NORMAL,
  /** Until it is an abstraction. */
  WEAK_HEAD,
  /**
   * Until it is {@code λx.x p1 … pn}, whose parts may hold redexes. A term that takes a second
   * argument instead, as the two pixels do, is reduced to its normal form.
   */
  SCREEN
}
