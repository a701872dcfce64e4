package io.kingpost.figures;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A force or a couple that a method applies, such as a unit load or a redundant, and its name. */
public record Applied(Load load, String label) {
  /** Draws the arrows, and returns what writes their labels. */
  static Runnable draw(Sheet sheet, Skeleton skeleton, Bands bands, List<Applied> all) {
    Forces forces = new Forces(sheet, skeleton, Ink.MARK);
    Couples couples = new Couples(sheet, skeleton, Ink.MARK);
    Set<List<Object>> named = new HashSet<>();
    for (Applied one : all) {
      if (one.load instanceof Load.Force force) {
        Vec direction = Skeleton.flipped(new Point(force.fx(), force.fy())).unit();
        forces.add(new Arrow(0, force.place(), direction, Label.of(one.label), null), bands);
      } else if (one.load instanceof Load.Moment couple) {
        // The two couples at a hinge share one label: side by side, "1 1" would read as eleven.
        boolean first = named.add(List.of(one.label, skeleton.model.pointAt(couple.place())));
        couples.add(couple, Label.of(first ? one.label : ""));
      }
    }
    return () -> {
      forces.label();
      couples.label();
    };
  }
}
