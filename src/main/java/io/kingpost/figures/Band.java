package io.kingpost.figures;

import io.kingpost.figures.Given.Component;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A distributed load as it is drawn: a row of arrows that stands on the line from a to b.
 *
 * @param out the direction in which the row rises from that line
 * @param push the direction in which a positive intensity acts
 * @param projected whether the row stands on a level or plumb line, clear of an inclined member
 */
record Band(
    Vec a,
    Vec b,
    Vec out,
    Vec push,
    double qA,
    double qB,
    Label labelA,
    Label labelB,
    boolean projected) {

  /** The bands of all the model's distributed loads. */
  static List<Band> all(Skeleton skeleton, Givens givens) {
    List<Load> loads = skeleton.model.loads();
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < loads.size(); i++) {
      if (loads.get(i) instanceof Load.Distributed load
          && (load.qStart() != 0 || load.qEnd() != 0)
          && load.end() > load.start()) {
        bands.add(of(i, load, skeleton, givens));
      }
    }
    return bands;
  }

  private static Band of(int index, Load.Distributed load, Skeleton skeleton, Givens givens) {
    Member member = skeleton.model.member(load.member());
    Vec axis = skeleton.axis(member);
    Vec push =
        switch (load.direction()) {
          case Y, Y_PROJECTED -> Vec.UP;
          case X, X_PROJECTED -> Vec.RIGHT;
          case NORMAL -> axis.normal();
          case AXIAL -> axis;
        };
    Vec behind = push.times(load.qStart() + load.qEnd() > 0 ? -1 : 1);
    Vec outside = skeleton.outside(member, behind);
    boolean along = Math.abs(push.dot(axis)) > 0.97;
    boolean projected =
        (load.direction() == Load.Direction.Y_PROJECTED && !axis.isLevel())
            || (load.direction() == Load.Direction.X_PROJECTED && !axis.isPlumb());
    List<Label> labels = labels(index, load, givens);
    return new Band(
        skeleton.at(member, load.start()),
        skeleton.at(member, load.end()),
        along && !projected ? outside : push.facing(outside),
        push,
        load.qStart(),
        load.qEnd(),
        labels.get(0),
        labels.get(1),
        projected);
  }

  /** The labels of a load's two ends. An end of zero is not asked of the lettering. */
  static List<Label> labels(int index, Load.Distributed load, Givens givens) {
    Label start =
        load.qStart() == 0
            ? Label.plain("0")
            : givens.label(index, Component.Q_START, load.qStart());
    Label end =
        load.qEnd() == load.qStart()
            ? start
            : load.qEnd() == 0
                ? Label.plain("0")
                : givens.label(index, Component.Q_END, load.qEnd());
    return List.of(start, end);
  }

  boolean isUniform() {
    return qA == qB;
  }

  /** Whether it acts along its line, and so is drawn as arrows in file. */
  boolean isAxial() {
    return Math.abs(push.dot(out)) < 0.5;
  }

  double peak() {
    return Math.max(Math.abs(qA), Math.abs(qB));
  }

  double length() {
    return a.distance(b);
  }

  Vec axis() {
    return b.minus(a).unit();
  }

  Band between(Vec newA, Vec newB) {
    return new Band(newA, newB, out, push, qA, qB, labelA, labelB, projected);
  }

  /** The one band that this and the next make, if they are the same uniform load in one line. */
  Optional<Band> joined(Band next) {
    boolean same =
        isUniform()
            && next.isUniform()
            && projected == next.projected
            && labelA.equals(next.labelA)
            && push.times(qA).distance(next.push.times(next.qA)) < 1e-6 * Math.abs(qA)
            && out.distance(next.out) < 1e-6
            && Math.abs(axis().dot(next.axis().normal())) < 1e-6;
    if (same) {
      Band other = axis().dot(next.axis()) > 0 ? next : next.between(next.b, next.a);
      if (b.distance(other.a) < 0.01) {
        return Optional.of(between(a, other.b));
      }
      if (a.distance(other.b) < 0.01) {
        return Optional.of(between(other.a, b));
      }
    }
    return Optional.empty();
  }
}
