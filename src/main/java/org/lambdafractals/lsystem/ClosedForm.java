package org.lambdafractals.lsystem;

/** Writes log a / log b in whole numbers, fractions, square roots and the golden ratio. */
final class ClosedForm {
  private static final double TOLERANCE = 1e-11;
  private static final double PHI = (1 + Math.sqrt(5)) / 2;

  private ClosedForm() {}

  /** The form, or nothing where a number is of none of these kinds. */
  static String ofLogs(double count, double factor) {
    if (isNear(count, 1)) return "0";
    // A system may repeat itself only every few generations.
    for (int power = 1; power <= 6; power++) {
      String above = of(Math.pow(count, power));
      String below = of(Math.pow(factor, power));
      if (!above.isEmpty() && !below.isEmpty()) return "log " + above + " / log " + below;
    }
    return "";
  }

  private static String of(double number) {
    if (number > 1000) return "";
    for (int denominator = 1; denominator <= 100; denominator++) {
      long numerator = Math.round(number * denominator);
      if (!isNear(number * denominator, numerator)) continue;
      return denominator == 1
          ? Long.toString(numerator)
          : "(" + numerator + "/" + denominator + ")";
    }
    for (int power = 1; power <= 8; power++) {
      if (isNear(number, Math.pow(PHI, power))) return power == 1 ? "phi" : "phi^" + power;
    }
    for (int whole = 0; whole < Math.min(number, 20); whole++) {
      long square = Math.round((number - whole) * (number - whole));
      if (square > 1000 || !isNear(number, whole + Math.sqrt(square))) continue;
      return whole == 0 ? "sqrt(" + square + ")" : "(" + whole + " + sqrt(" + square + "))";
    }
    return "";
  }

  private static boolean isNear(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.abs(a);
  }
}
