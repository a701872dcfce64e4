package io.kingpost.mechanics.arches;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Side;
import java.util.List;

/** The simply supported beam that has an arch's span and loads. */
public record SimpleSpan(double length, List<Weight> loads) {

  public SimpleSpan {
    loads = List.copyOf(loads);
    for (Weight load : loads) {
      if (load.start() < 0 || load.end() < load.start() || load.end() > length + Weight.NEAR) {
        throw new BadInput("a load must lie within the span, and run from left to right");
      }
    }
  }

  public double total() {
    return loads.stream().mapToDouble(Weight::resultant).sum();
  }

  public double leftReaction() {
    return loads.stream().mapToDouble(one -> one.resultant() * (length - one.centre())).sum()
        / length;
  }

  public double rightReaction() {
    return total() - leftReaction();
  }

  /** The loads, or their parts, to the left of a section. */
  public List<Weight> leftOf(double x, Side side) {
    return loads.stream().flatMap(load -> load.leftOf(x, side).stream()).toList();
  }

  public double shear(double x, Side side) {
    return leftReaction() - leftOf(x, side).stream().mapToDouble(Weight::resultant).sum();
  }

  public double moment(double x) {
    return leftReaction() * x
        - leftOf(x, Side.BEFORE).stream()
            .mapToDouble(load -> load.resultant() * (x - load.centre()))
            .sum();
  }

  public boolean hasForceAt(double x) {
    return loads.stream().anyMatch(one -> one.isForce() && Math.abs(one.start() - x) < Weight.NEAR);
  }
}
