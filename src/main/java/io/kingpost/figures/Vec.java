package io.kingpost.figures;

/** A point or a direction on the sheet, where x runs right and y runs down. */
record Vec(double x, double y) {
  static final Vec ZERO = new Vec(0, 0);
  static final Vec RIGHT = new Vec(1, 0);
  static final Vec LEFT = new Vec(-1, 0);
  static final Vec UP = new Vec(0, -1);
  static final Vec DOWN = new Vec(0, 1);

  /** The direction that the reader sees at this angle counter-clockwise from the right. */
  static Vec atDegrees(double degrees) {
    double radians = Math.toRadians(degrees);
    return new Vec(Math.cos(radians), -Math.sin(radians));
  }

  Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  /** The point reached by going this far in a direction. */
  Vec plus(Vec direction, double distance) {
    return new Vec(x + direction.x * distance, y + direction.y * distance);
  }

  Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  Vec reversed() {
    return new Vec(-x, -y);
  }

  Vec towards(Vec other, double fraction) {
    return plus(other.minus(this), fraction);
  }

  double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  double distance(Vec other) {
    return minus(other).length();
  }

  Vec unit() {
    double length = length();
    return length < 1e-12 ? RIGHT : times(1 / length);
  }

  /** A quarter turn counter-clockwise, as the reader sees it. */
  Vec normal() {
    return new Vec(y, -x);
  }

  /** Turned by the angle that takes {@link #RIGHT} to the given direction. */
  Vec turned(Vec by) {
    return new Vec(x * by.x - y * by.y, x * by.y + y * by.x);
  }

  /** This direction or its reverse, whichever agrees with the other. */
  Vec facing(Vec other) {
    return dot(other) < 0 ? reversed() : this;
  }

  double degrees() {
    return Math.toDegrees(Math.atan2(-y, x));
  }

  boolean isLevel() {
    return Math.abs(y) <= 1e-6 * Math.abs(x);
  }

  boolean isPlumb() {
    return Math.abs(x) <= 1e-6 * Math.abs(y);
  }
}
