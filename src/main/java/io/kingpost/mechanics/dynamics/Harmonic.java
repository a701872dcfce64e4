package io.kingpost.mechanics.dynamics;

import io.kingpost.input.BadInput;

/**
 * A force F sin θt along the only freedom of an oscillator.
 *
 * @param theta its circular frequency
 * @param damping the viscous damping, as a share of the critical
 */
public record Harmonic(double force, double theta, double damping) {
  private static final double RESONANCE = 1e-9;

  public Harmonic {
    if (!(force > 0 && theta > 0 && damping >= 0)) {
      throw new BadInput("the force and theta must be greater than 0, and the damping at least 0");
    }
  }

  /** The steady amplitude over the static movement. It is never negative. */
  public double magnification(double omega) {
    double ratio = theta / omega;
    double resistance = Math.hypot(1 - ratio * ratio, 2 * damping * ratio);
    if (resistance < RESONANCE) {
      throw new BadInput("at resonance, with no damping, there is no steady amplitude");
    }
    return 1 / resistance;
  }
}
