package io.kingpost.figures;

import io.kingpost.figures.Given.Component;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A concentrated force, or a component of one, as it is drawn.
 *
 * @param angle its angle to the horizontal, if it is inclined
 */
record Arrow(int load, Place place, Vec direction, Label label, @Nullable Label angle) {
  /** An inclined force is one arrow if its size and its angle are round, and otherwise two. */
  static List<Arrow> of(int index, Load.Force force, Givens givens) {
    double size = Math.hypot(force.fx(), force.fy());
    boolean across = Math.abs(force.fx()) > 1e-9 * size;
    boolean down = Math.abs(force.fy()) > 1e-9 * size;
    double degrees = Math.toDegrees(Math.atan2(Math.abs(force.fy()), Math.abs(force.fx())));
    if (across && down && Numerals.isRound(size) && Math.abs(degrees - Math.rint(degrees)) < 1e-4) {
      Given resultant = new Given.OfLoad(index, Component.RESULTANT, Math.rint(size * 100) / 100);
      Given angle = new Given.OfLoad(index, Component.ANGLE, Math.rint(degrees));
      if (givens.has(resultant) && givens.has(angle)) {
        Vec direction = new Vec(force.fx(), -force.fy()).unit();
        return List.of(
            new Arrow(
                index, force.place(), direction, givens.label(resultant), givens.label(angle)));
      }
    }
    List<Arrow> arrows = new ArrayList<>();
    if (down) {
      Label label = givens.label(index, Component.FY, force.fy());
      arrows.add(new Arrow(index, force.place(), force.fy() > 0 ? Vec.UP : Vec.DOWN, label, null));
    }
    if (across) {
      Label label = givens.label(index, Component.FX, force.fx());
      Vec direction = force.fx() > 0 ? Vec.RIGHT : Vec.LEFT;
      arrows.add(new Arrow(index, force.place(), direction, label, null));
    }
    return arrows;
  }
}
