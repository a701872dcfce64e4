package io.kingpost.problems.joints;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.stiffness.Distribution.Plan;
import io.kingpost.mechanics.stiffness.End;
import io.kingpost.mechanics.stiffness.Frame;
import io.kingpost.mechanics.stiffness.MomentDistribution;
import io.kingpost.mechanics.stiffness.SlopeDeflection;
import io.kingpost.mechanics.stiffness.Translations;
import io.kingpost.problems.joints.Wanted.Kind;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A model worked by hand, as far as the questions on it need. It is for one thread. */
public final class Analysis {
  private static final double NOISE = 1e-9;

  private final Frame frame;
  private @Nullable SlopeDeflection equations;
  private @Nullable MomentDistribution tables;
  private @Nullable List<MomentDistribution> byHand;

  public Analysis(Model model) {
    frame = new Frame(model);
  }

  Frame frame() {
    return frame;
  }

  SlopeDeflection equations() {
    if (equations == null) {
      if (!frame.sways().stream().allMatch(Translations.Sway::isSideways)) {
        throw new BadInput(
            "this method takes only the sway of floors on upright columns; a load between"
                + " supports goes on its member, with no node of its own");
      }
      equations = new SlopeDeflection(frame);
    }
    return equations;
  }

  MomentDistribution tables() {
    if (tables == null) {
      tables = MomentDistribution.of(frame, Plan.THOROUGH);
    }
    return tables;
  }

  /** The exact value. Round-off noise is zero. */
  public double value(Wanted wanted) {
    double value = raw(wanted);
    return Math.abs(value) <= NOISE * scale(wanted) ? 0 : value;
  }

  double raw(Wanted wanted) {
    List<String> joints = frame.joints().turning();
    return switch (wanted.kind()) {
      case ROTATIONS -> joints.size();
      case TRANSLATIONS -> frame.sways().size();
      case FIXED_END -> frame.fixedEnd(wanted.end(frame));
      case FACTOR -> frame.factor(wanted.end(frame));
      case CARRY_OVER -> frame.carryOver(wanted.end(frame));
      case UNBALANCED -> frame.unbalanced(wanted.name());
      case ROTATION -> equations().unknowns().get(joints.indexOf(wanted.name()));
      case SWAY -> equations().unknowns().get(joints.size() + wanted.sway(frame));
      case MOMENT -> equations().moment(wanted.end(frame));
      case PROP -> {
        Translations.Sway sway = frame.sways().get(wanted.sway(frame));
        yield frame.force(sway, equations()::proppedMoment) - sway.movement().work();
      }
    };
  }

  /** The size of the numbers from which a value is worked out, in its own unit. */
  public double scale(Wanted wanted) {
    Kind kind = wanted.kind();
    if (kind.unit().isEmpty()) {
      return 1;
    }
    double moment =
        largest(end -> Math.max(Math.abs(frame.fixedEnd(end)), Math.abs(frame.couple(end.near()))));
    if (kind == Kind.FIXED_END || kind == Kind.UNBALANCED) {
      return moment;
    }
    moment = Math.max(moment, largest(equations()::moment));
    if (kind == Kind.MOMENT) {
      return moment;
    }
    if (kind == Kind.ROTATION) {
      return moment / frame.joints().at(wanted.name()).stream().mapToDouble(frame::stiffness).sum();
    }
    Translations.Sway sway = frame.sways().get(wanted.sway(frame));
    return kind == Kind.SWAY
        ? moment / largest(end -> frame.swayMoment(end, sway))
        : moment * largest(end -> sway.movement().chord(end.member()));
  }

  private double largest(ToDoubleFunction<End> value) {
    return frame.joints().ends().stream().mapToDouble(value).map(Math::abs).max().orElse(0);
  }

  /** How far from a value a student may end who distributes for only a few cycles. */
  public double shortfall(Wanted wanted) {
    Kind kind = wanted.kind();
    if (wanted.method() != Method.MOMENT_DISTRIBUTION
        || (kind != Kind.MOMENT && kind != Kind.PROP)) {
      return 0;
    }
    if (byHand == null) {
      byHand = MomentDistribution.byHand(frame);
    }
    double exact = raw(wanted);
    return byHand.stream()
        .mapToDouble(
            hand ->
                kind == Kind.PROP
                    ? requireNonNull(hand.correction()).prop()
                    : hand.moment(wanted.end(frame)))
        .map(value -> Math.abs(value - exact))
        .max()
        .orElse(0);
  }

  /** Whether the loads happen to leave nothing to work out, or a value to be exactly zero. */
  public boolean isTrivial(Wanted wanted) {
    if (wanted.kind().unit().isEmpty() || wanted.kind() == Kind.FIXED_END) {
      return false;
    }
    List<String> joints = frame.joints().turning();
    double noise = NOISE * scale(wanted);
    return value(wanted) == 0
        || (!joints.isEmpty()
            && frame.sways().isEmpty()
            && joints.stream().allMatch(joint -> Math.abs(frame.unbalanced(joint)) <= noise));
  }
}
