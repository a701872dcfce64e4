package io.kingpost.grading;

import io.kingpost.text.Text;
import java.util.Map;
import java.util.Optional;

/**
 * The kind of quantity that a unit measures, as powers of the base quantities. Angles and cycles
 * count as base quantities, so that Hz is never taken for rad/s.
 */
public record Dimension(int force, int length, int time, int temperature, int angle, int cycles) {
  public static final Dimension NONE = of(0, 0);
  public static final Dimension FORCE = of(1, 0);
  public static final Dimension LENGTH = of(0, 1);
  public static final Dimension MOMENT = of(1, 1);
  public static final Dimension LINE_LOAD = of(1, -1);
  public static final Dimension STRESS = of(1, -2);
  public static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 1, 0);
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, 0, 0);
  static final Dimension TIME = new Dimension(0, 0, 1, 0, 0, 0);
  static final Dimension MASS = new Dimension(1, -1, 2, 0, 0, 0);
  static final Dimension FREQUENCY = new Dimension(0, 0, -1, 0, 0, 1);

  private static final Map<Dimension, Text> NAMES =
      Map.ofEntries(
          Map.entry(NONE, new Text("a pure number", "无量纲数")),
          Map.entry(FORCE, new Text("a force", "力")),
          Map.entry(LENGTH, new Text("a length", "长度")),
          Map.entry(MOMENT, new Text("a moment", "力矩")),
          Map.entry(LINE_LOAD, new Text("a force per length", "线荷载或刚度")),
          Map.entry(STRESS, new Text("a stress or pressure", "应力或面荷载")),
          Map.entry(of(1, -3), new Text("a unit weight", "重度")),
          Map.entry(of(1, 2), new Text("a flexural rigidity", "抗弯刚度")),
          Map.entry(of(0, 2), new Text("an area", "面积")),
          Map.entry(of(0, 3), new Text("a volume or section modulus", "体积或截面模量")),
          Map.entry(of(0, 4), new Text("a second moment of area", "截面惯性矩")),
          Map.entry(ANGLE, new Text("an angle", "角度")),
          Map.entry(TEMPERATURE, new Text("a temperature", "温度")),
          Map.entry(TIME, new Text("a time", "时间")),
          Map.entry(MASS, new Text("a mass", "质量")),
          Map.entry(FREQUENCY, new Text("a frequency", "频率")),
          Map.entry(ANGLE.times(TIME.power(-1)), new Text("a circular frequency", "圆频率")));

  /** A dimension of statics, from its powers of force and length. */
  public static Dimension of(int force, int length) {
    return new Dimension(force, length, 0, 0, 0, 0);
  }

  public Dimension times(Dimension other) {
    return new Dimension(
        force + other.force,
        length + other.length,
        time + other.time,
        temperature + other.temperature,
        angle + other.angle,
        cycles + other.cycles);
  }

  public Dimension power(int n) {
    return new Dimension(force * n, length * n, time * n, temperature * n, angle * n, cycles * n);
  }

  /** Words such as "a force", where this dimension has a common name. */
  public Optional<Text> name() {
    return Optional.ofNullable(NAMES.get(this));
  }

  /**
   * Whether the two measure the same thing. Textbooks leave radians and cycles out of compound
   * units, so s⁻¹ matches both rad/s and Hz, although those do not match each other.
   */
  boolean matches(Dimension other) {
    return equals(other)
        || (!equals(NONE) && equals(other.withoutTurns()))
        || (!other.equals(NONE) && other.equals(withoutTurns()));
  }

  private Dimension withoutTurns() {
    return new Dimension(force, length, time, temperature, 0, 0);
  }
}
