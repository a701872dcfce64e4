package io.kingpost.mechanics;

import io.kingpost.input.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The equilibrium matrix of a structure: a row for each way that a node can move, and a column for
 * each unknown force. Its transpose turns movements into deformations.
 *
 * <p>Couples are divided by {@link #arm} and rotations multiplied by it, so that the entries are
 * near 1 in any units. A pin joint has no row for rotation.
 */
final class Statics {
  /** The least length of a member, as a share of the longest. */
  static final double SHORTEST = 1e-8;

  private static final double RANK_TOLERANCE = 1e-9;
  private static final Point X = new Point(1, 0);
  private static final Point Y = new Point(0, 1);
  private static final Point NONE = new Point(0, 0);

  final Model model;
  final List<Unknown> unknowns = new ArrayList<>();
  final List<Sparse> columns = new ArrayList<>();
  final int rows;

  /** The length of the longest member. */
  final double arm;

  /** An entry no larger than this is rounding error, in the coordinates or in the arithmetic. */
  final double tolerance;

  private final Map<String, Integer> firstRow = new HashMap<>();
  private final Set<String> rigidJoints = new HashSet<>();

  Statics(Model model) {
    this.model = model;
    Limits.checkSize(model);
    double longest = 0;
    double blur = 0;
    for (Member member : model.members().values()) {
      double length = model.length(member);
      longest = Math.max(longest, length);
      blur = Math.max(blur, 8 * Math.ulp(model.node(member.from()).length() + length) / length);
      if (!member.hingedStart()) {
        rigidJoints.add(member.from());
      }
      if (!member.hingedEnd()) {
        rigidJoints.add(member.to());
      }
    }
    arm = longest;
    tolerance = Math.max(RANK_TOLERANCE, blur);
    int count = 0;
    for (String node : model.nodes().keySet()) {
      firstRow.put(node, count);
      count += turns(node) ? 3 : 2;
    }
    rows = count;
    model.supports().values().forEach(this::addSupport);
    model.members().values().forEach(this::addMember);
  }

  /** The node's row for x. Those for y and, if it {@link #turns}, for rotation follow. */
  int row(String node) {
    Integer row = firstRow.get(node);
    if (row == null) {
      throw new BadInput("there is no node " + node);
    }
    return row;
  }

  boolean turns(String node) {
    return rigidJoints.contains(node);
  }

  Point translation(String node, double[] movements) {
    int row = row(node);
    return new Point(movements[row], movements[row + 1]);
  }

  double rotation(String node, double[] movements) {
    return movements[row(node) + 2] / arm;
  }

  private void addSupport(Support support) {
    String node = support.node();
    switch (support.type()) {
      case PIN, FIXED -> {
        addRestraint(node, X, 0, Member.RIGID);
        addRestraint(node, Y, 0, Member.RIGID);
      }
      case ROLLER, GUIDED -> {
        Point free = support.direction().normal();
        addRestraint(node, support.direction(), 0, Member.RIGID);
        addRestraint(
            node, free, 0, support.kx() * free.x() * free.x() + support.ky() * free.y() * free.y());
      }
      case SPRING -> {
        addRestraint(node, X, 0, support.kx());
        addRestraint(node, Y, 0, support.ky());
      }
    }
    if (turns(node)) {
      addRestraint(
          node, NONE, arm, support.holdsRotation() ? Member.RIGID : support.kr() / arm / arm);
    }
  }

  private void addRestraint(String node, Point direction, double couple, double stiffness) {
    if (stiffness > 0) {
      Sparse column = new Sparse();
      put(column, node, direction.times(-1), -couple);
      unknowns.add(new Unknown.Restraint(node, direction, couple, 1 / stiffness));
      columns.add(column);
    }
  }

  private void addMember(Member member) {
    double length = model.length(member);
    Limits.checkLength(member, length, arm);
    Point axis = model.direction(member);
    Sparse column = new Sparse();
    put(column, member.from(), axis.times(-1), 0);
    put(column, member.to(), axis, 0);
    unknowns.add(new Unknown.Axial(member, length / member.ea()));
    columns.add(column);
    if (!member.hingedStart() && !member.hingedEnd()) {
      addBending(member, arm, 0);
      addBending(member, -length / 2, 1);
    } else if (!member.hingedStart()) {
      addBending(member, -length, 1);
    } else if (!member.hingedEnd()) {
      addBending(member, 0, 1);
    }
  }

  private void addBending(Member member, double start, double shear) {
    double length = model.length(member);
    double end = start + shear * length;
    Point across = model.direction(member).normal();
    Sparse column = new Sparse();
    put(column, member.from(), across.times(shear), -start);
    put(column, member.to(), across.times(-shear), end);
    double flexibility = (start * start + start * end + end * end) / 3 * length / member.ei();
    unknowns.add(new Unknown.Bending(member, start, shear, flexibility));
    columns.add(column);
  }

  private void put(Sparse column, String node, Point force, double couple) {
    int row = row(node);
    column.add(row, force.x());
    column.add(row + 1, force.y());
    column.add(row + 2, couple / arm);
  }
}
