package io.kingpost.mechanics.stiffness;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.stiffness.Distribution.Order;
import io.kingpost.mechanics.stiffness.Distribution.Plan;
import io.kingpost.mechanics.stiffness.Translations.Sway;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame solved by moment distribution.
 *
 * @param loaded the table for the loads, with any sway propped
 * @param correction absent where the frame cannot sway
 */
public record MomentDistribution(Distribution loaded, @Nullable Correction correction) {
  /** The largest fixed-end moment of the trial sway, which goes the sway's positive way. */
  public static final double TRIAL = 100;

  /** The least work that must earn credit. */
  private static final List<Plan> BY_HAND =
      List.of(
          new Plan(Order.LARGEST_FIRST, 3, 0),
          new Plan(Order.SMALLEST_FIRST, 3, 0),
          new Plan(Order.TOGETHER, 5, 0));

  /**
   * What takes the prop away again.
   *
   * @param prop the prop's force on the loaded frame
   * @param swayed the table for a trial sway, with no loads
   * @param push the force that holds the frame in that sway
   */
  public record Correction(Sway sway, double prop, Distribution swayed, double push) {
    /** The multiple of the trial sway that cancels the prop. */
    public double multiple() {
      return -prop / push;
    }
  }

  /**
   * Distributes a stable frame's moments.
   *
   * @throws BadInput if it can sway in more than one way
   */
  public static MomentDistribution of(Frame frame, Plan plan) {
    if (frame.sways().size() > 1) {
      throw new BadInput(
          "moment distribution corrects for one sway, but this frame has " + frame.sways().size());
    }
    Distribution loaded = Distribution.of(frame, frame::fixedEnd, frame::couple, plan);
    if (frame.sways().isEmpty()) {
      return new MomentDistribution(loaded, null);
    }
    Sway sway = frame.sways().get(0);
    double largest =
        frame.joints().ends().stream()
            .mapToDouble(end -> Math.abs(frame.swayMoment(end, sway)))
            .max()
            .orElseThrow();
    Distribution swayed =
        Distribution.of(
            frame, end -> TRIAL * frame.swayMoment(end, sway) / largest, joint -> 0, plan);
    double prop = frame.force(sway, loaded::moment) - sway.movement().work();
    return new MomentDistribution(
        loaded, new Correction(sway, prop, swayed, frame.force(sway, swayed::moment)));
  }

  /** The results of stopping early, in each of the usual orders of release. */
  public static List<MomentDistribution> byHand(Frame frame) {
    return BY_HAND.stream().map(plan -> of(frame, plan)).toList();
  }

  public double moment(End end) {
    return loaded.moment(end)
        + (correction == null ? 0 : correction.multiple() * correction.swayed().moment(end));
  }
}
