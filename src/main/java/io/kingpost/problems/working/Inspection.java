package io.kingpost.problems.working;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Point;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Bars that one look at a joint shows to carry no force.
 *
 * @param after the bars at the joint that must already be known to carry none
 */
record Inspection(FreeBody joint, List<Unknown> bars, List<Unknown> after, Text rule) {
  private static final double IN_LINE = 1e-9;

  /** All that the rules find, going round the joints until they find no more. */
  static List<Inspection> of(List<FreeBody> joints) {
    List<Inspection> findings = new ArrayList<>();
    Set<Unknown> idle = new HashSet<>();
    for (int known = -1; known < idle.size(); ) {
      known = idle.size();
      for (FreeBody joint : joints) {
        at(joint, idle)
            .ifPresent(
                finding -> {
                  findings.add(finding);
                  idle.addAll(finding.bars);
                });
      }
    }
    return findings;
  }

  private static Optional<Inspection> at(FreeBody joint, Set<Unknown> idle) {
    List<Restraint> bars = new ArrayList<>();
    List<Restraint> gone = new ArrayList<>();
    List<Point> outside = new ArrayList<>();
    for (Restraint one : joint.restraints) {
      if (one.bar() != null) {
        (idle.contains(one.unknown()) ? gone : bars).add(one);
      } else if (one.direction() != null) {
        outside.add(one.direction());
      }
    }
    Point load =
        new Point(Term.total(joint.along(FreeBody.X)), Term.total(joint.along(FreeBody.Y)));
    if (load.length() > 0) {
      outside.add(load.times(1 / load.length()));
    }
    for (Restraint bar : bars) {
      List<Restraint> others = bars.stream().filter(other -> !other.equals(bar)).toList();
      List<Point> lines = new ArrayList<>(outside);
      others.forEach(other -> lines.add(requireNonNull(other.direction())));
      if (lines.isEmpty()
          || (lines.stream().allMatch(line -> isInLine(line, lines.get(0)))
              && !isInLine(requireNonNull(bar.direction()), lines.get(0)))) {
        boolean both = outside.isEmpty() && others.size() == 1;
        Text rule = rule(joint.name(), bar, others, !outside.isEmpty());
        if (!gone.isEmpty()) {
          Text omit = Prose.of("Leave out %s, found to carry nothing.", "去掉零杆 %s。", names(gone));
          rule = Prose.sentences(omit, rule);
        }
        return Optional.of(
            new Inspection(joint, unknowns(both ? bars : List.of(bar)), unknowns(gone), rule));
      }
    }
    return Optional.empty();
  }

  private static Text rule(String joint, Restraint bar, List<Restraint> others, boolean loaded) {
    Text name = names(List.of(bar));
    if (others.isEmpty()) {
      return Prose.of(
          "At joint %s nothing could balance a force in %s.",
          "结点 %s 上没有力能与 %s 杆的轴力平衡。", joint, name);
    }
    if (loaded) {
      return Prose.of(
          "At joint %s the external force is in line with %s, so nothing could balance a force in %s.",
          "结点 %s 上的外力与 %s 杆共线，故 %s 为零杆。", joint, names(others), name);
    }
    return others.size() == 1
        ? Prose.of(
            "Joint %s has no load, and just two bars, %s and %s, which are not in line. Neither can carry a force.",
            "结点 %s 无荷载，仅有不共线的 %s、%s 两杆（L 形结点），故两杆均为零杆。", joint, name, names(others))
        : Prose.of(
            "Joint %s has no load, and %s are in line, so nothing could balance a force in %s.",
            "结点 %s 无荷载，且 %s 杆共线（T 形结点），故 %s 为零杆。", joint, names(others), name);
  }

  private static boolean isInLine(Point one, Point other) {
    return Math.abs(one.cross(other)) < IN_LINE;
  }

  private static Text names(List<Restraint> bars) {
    return Prose.listed(bars.stream().map(one -> requireNonNull(one.bar()).name()).toList());
  }

  private static List<Unknown> unknowns(List<Restraint> bars) {
    return bars.stream().map(Restraint::unknown).toList();
  }
}
