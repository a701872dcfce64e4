package io.kingpost.figures;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Point;
import java.util.List;

/** A force or a couple that a method applies, such as a unit load or a redundant, and its name. */
public record Applied(Load load, String label) {
  /** Draws the arrows, and returns what writes their labels. */
  static Runnable draw(Sheet sheet, Skeleton skeleton, Bands bands, List<Applied> all) {
    Forces forces = new Forces(sheet, skeleton, Ink.MARK);
    Couples couples = new Couples(sheet, skeleton, Ink.MARK);
    for (Applied one : all) {
      if (one.load instanceof Load.Force force) {
        Vec direction = Skeleton.flipped(new Point(force.fx(), force.fy())).unit();
        forces.add(new Arrow(0, force.place(), direction, Label.of(one.label), null), bands);
      } else if (one.load instanceof Load.Moment couple) {
        couples.add(couple, Label.of(one.label));
      }
    }
    return () -> {
      forces.label();
      couples.label();
    };
  }
}
