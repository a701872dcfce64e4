package io.kingpost.mechanics.stiffness;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** One table of moment distribution. */
public final class Distribution {
  /** A table's last cycle starts with no joint out by this share of the largest moment. */
  private static final double FINE = 4e-3;

  private static final int MOST_CYCLES = 20;

  /** The order in which the joints are released. */
  public enum Order {
    /** One at a time, from the one that is most out of balance. */
    LARGEST_FIRST,
    SMALLEST_FIRST,
    TOGETHER
  }

  /** The release of a joint: what its own ends take, and what is carried to their far ends. */
  public record Release(int cycle, String joint, Map<End, Double> moments) {}

  private final Frame frame;
  private final ToDoubleFunction<End> fixedEnds;
  private final ToDoubleFunction<String> couples;
  private final Map<End, Double> moments = new HashMap<>();
  private final List<Release> releases = new ArrayList<>();

  private Distribution(
      Frame frame, ToDoubleFunction<End> fixedEnds, ToDoubleFunction<String> couples) {
    this.frame = frame;
    this.fixedEnds = fixedEnds;
    this.couples = couples;
    frame.joints().ends().forEach(end -> moments.put(end, fixedEnds.applyAsDouble(end)));
  }

  /** When a table stops, and how its joints take turns. */
  public record Plan(Order order, int cycles, double fineness) {
    /** As a worked solution does it. */
    public static final Plan THOROUGH = new Plan(Order.LARGEST_FIRST, MOST_CYCLES, FINE);
  }

  /** The last release of a table carries nothing to another joint, so that all end in balance. */
  static Distribution of(
      Frame frame, ToDoubleFunction<End> fixedEnds, ToDoubleFunction<String> couples, Plan plan) {
    Distribution table = new Distribution(frame, fixedEnds, couples);
    table.run(plan);
    return table;
  }

  private void run(Plan plan) {
    List<String> joints = new ArrayList<>(frame.joints().turning());
    int sense = plan.order() == Order.SMALLEST_FIRST ? 1 : -1;
    joints.sort(Comparator.comparingDouble(joint -> sense * Math.abs(unbalanced(joint))));
    double fine = plan.fineness() * largest();
    double noise = 1e-12 * largest();
    for (int cycle = 1; cycle <= plan.cycles(); cycle++) {
      double[] atStart = joints.stream().mapToDouble(this::unbalanced).toArray();
      boolean last =
          cycle == plan.cycles() || Arrays.stream(atStart).allMatch(one -> Math.abs(one) <= fine);
      for (int i = 0; i < joints.size(); i++) {
        boolean together = plan.order() == Order.TOGETHER;
        double unbalanced = together ? atStart[i] : unbalanced(joints.get(i));
        if (Math.abs(unbalanced) > noise) {
          List<String> finished =
              last ? joints.subList(0, together ? joints.size() : i) : List.of();
          release(cycle, joints.get(i), unbalanced, finished);
        }
      }
      if (last) {
        return;
      }
    }
  }

  private void release(int cycle, String joint, double unbalanced, List<String> finished) {
    Map<End, Double> row = new HashMap<>();
    for (End end : frame.joints().at(joint)) {
      double share = -unbalanced * frame.factor(end);
      if (share != 0) {
        row.put(end, share);
        if (frame.carryOver(end) != 0 && !finished.contains(end.far())) {
          row.put(end.other(), share * frame.carryOver(end));
        }
      }
    }
    row.forEach((end, moment) -> moments.merge(end, moment, Double::sum));
    releases.add(new Release(cycle, joint, Map.copyOf(row)));
  }

  private double unbalanced(String joint) {
    return frame.joints().at(joint).stream().mapToDouble(this::moment).sum()
        - couples.applyAsDouble(joint);
  }

  /** The size of the largest fixed-end moment or joint couple. */
  public double largest() {
    return DoubleStream.concat(
            frame.joints().ends().stream().mapToDouble(fixedEnds),
            frame.joints().turning().stream().mapToDouble(couples))
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  public double fixedEnd(End end) {
    return fixedEnds.applyAsDouble(end);
  }

  public List<Release> releases() {
    return Collections.unmodifiableList(releases);
  }

  /** The sum of an end's column. */
  public double moment(End end) {
    return requireNonNull(moments.get(end));
  }
}
