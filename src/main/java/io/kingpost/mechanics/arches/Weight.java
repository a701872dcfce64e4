package io.kingpost.mechanics.arches;

import io.kingpost.mechanics.Side;
import java.util.Optional;

/**
 * A downward load on an arch, placed by horizontal distances from the left springing.
 *
 * @param size a force where {@code start} equals {@code end}, and otherwise a load per unit of plan
 */
public record Weight(double start, double end, double size) {

  /** Distances that differ by less than this are the same place. */
  public static final double NEAR = 1e-9;

  public boolean isForce() {
    return start == end;
  }

  public double resultant() {
    return isForce() ? size : size * (end - start);
  }

  public double centre() {
    return (start + end) / 2;
  }

  /** The part of it to the left of a section. A force at the section counts only after it. */
  Optional<Weight> leftOf(double x, Side side) {
    boolean reached = start < x + (isForce() && side == Side.AFTER ? NEAR : -NEAR);
    return reached
        ? Optional.of(isForce() ? this : new Weight(start, Math.min(end, x), size))
        : Optional.empty();
  }
}
