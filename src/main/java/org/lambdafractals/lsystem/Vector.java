package org.lambdafractals.lsystem;

/** A point or direction: x to the right, y up, z towards the viewer. */
record Vector(double x, double y, double z) {
  static final Vector ZERO = new Vector(0, 0, 0);

  Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  double distance(Vector other) {
    return plus(other.times(-1)).length();
  }
}
