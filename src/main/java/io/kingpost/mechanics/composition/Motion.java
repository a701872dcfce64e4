package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Stability;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Follows an unstable assembly through a swing to either side of where it stands. */
public final class Motion {
  /** How many poses there are on each side. */
  public static final int STEPS = 5;

  /** The travel of the fastest node, as a share of the shortest member. */
  private static final double SWING = 0.4;

  private static final double TREMBLE = 0.2;
  private static final double CLOSED = 1e-9;
  private static final int CORRECTIONS = 12;

  private final Model model;
  private final List<String> nodes;
  private final List<List<Member>> clusters;
  private final double shortest;

  private Motion(Model model) {
    this.model = model;
    nodes = List.copyOf(model.nodes().keySet());
    clusters = Clusters.of(model);
    shortest = model.members().values().stream().mapToDouble(model::length).min().orElseThrow();
  }

  /**
   * Where the nodes are in each pose, the middle one being the model's own. In a finite motion
   * every member keeps its length. An infinitesimal one is magnified, so its members stretch a
   * little. A stable assembly has no poses.
   */
  public static List<Map<String, Point>> of(Model model, Stability.Kind kind) {
    Motion motion = new Motion(model);
    List<Map<String, Point>> modes = Stability.modes(model);
    return modes.stream()
        .filter(mode -> kind == Stability.Kind.MECHANISM)
        .flatMap(mode -> motion.finite(mode).stream())
        .findFirst()
        .or(() -> modes.stream().findFirst().map(motion::magnified))
        .orElse(List.of());
  }

  private List<Map<String, Point>> magnified(Map<String, Point> mode) {
    return IntStream.rangeClosed(-STEPS, STEPS)
        .mapToObj(step -> pose(movement(mode, TREMBLE * step / STEPS)))
        .toList();
  }

  private Optional<List<Map<String, Point>>> finite(Map<String, Point> mode) {
    List<Map<String, Point>> poses = new ArrayList<>(List.of(model.nodes()));
    for (int sense : new int[] {-1, 1}) {
      Collections.reverse(poses);
      DMatrixRMaj stride = movement(mode, sense * SWING / STEPS);
      DMatrixRMaj state = stride.createLike();
      for (int step = 0; step < STEPS; step++) {
        DMatrixRMaj next = CommonOps_DDRM.add(state, stride, null);
        if (!correct(next)) {
          return Optional.empty();
        }
        CommonOps_DDRM.subtract(next, state, stride);
        state = next;
        poses.add(pose(state));
      }
    }
    return Optional.of(List.copyOf(poses));
  }

  /** A state holds each node's movement in shortest members, then each cluster's turn. */
  private DMatrixRMaj movement(Map<String, Point> mode, double size) {
    DMatrixRMaj state = new DMatrixRMaj(2 * nodes.size() + clusters.size(), 1);
    mode.forEach(
        (node, moved) -> {
          state.set(column(node), moved.x() * size);
          state.set(column(node) + 1, moved.y() * size);
        });
    for (int i = 0; i < clusters.size(); i++) {
      Member member = clusters.get(i).get(0);
      Point apart = moved(state, member.to()).minus(moved(state, member.from()));
      state.set(
          2 * nodes.size() + i,
          model.direction(member).cross(apart) * shortest / model.length(member));
    }
    return state;
  }

  /** Gauss–Newton steps, slightly damped because a mechanism's equations have no one solution. */
  private boolean correct(DMatrixRMaj state) {
    for (int pass = 0; pass < CORRECTIONS; pass++) {
      int rows = 2 * model.members().size() + 3 * model.supports().size();
      DMatrixRMaj gaps = new DMatrixRMaj(rows, 1);
      DMatrixRMaj slopes = new DMatrixRMaj(rows, state.numRows);
      holdSupports(state, gaps, slopes, holdMembers(state, gaps, slopes));
      if (CommonOps_DDRM.elementMaxAbs(gaps) < CLOSED) {
        return true;
      }
      DMatrixRMaj normal = CommonOps_DDRM.multTransA(slopes, slopes, null);
      for (int i = 0; i < state.numRows; i++) {
        normal.add(i, i, CLOSED);
      }
      DMatrixRMaj change = state.createLike();
      if (!CommonOps_DDRM.solveSPD(normal, CommonOps_DDRM.multTransA(slopes, gaps, null), change)) {
        return false;
      }
      CommonOps_DDRM.subtractEquals(state, change);
    }
    return false;
  }

  private int holdMembers(DMatrixRMaj state, DMatrixRMaj gaps, DMatrixRMaj slopes) {
    int row = 0;
    for (int i = 0; i < clusters.size(); i++) {
      int turn = 2 * nodes.size() + i;
      for (Member member : clusters.get(i)) {
        Point span = model.direction(member).times(model.length(member) / shortest);
        Point turned =
            span.times(Math.cos(state.get(turn)))
                .plus(span.normal().times(Math.sin(state.get(turn))));
        Point gap =
            moved(state, member.to()).minus(moved(state, member.from())).plus(span).minus(turned);
        for (Point axis : List.of(new Point(1, 0), new Point(0, 1))) {
          gaps.set(row, gap.dot(axis));
          setSlope(slopes, row, member.to(), axis);
          setSlope(slopes, row, member.from(), axis.times(-1));
          slopes.set(row++, turn, -turned.normal().dot(axis));
        }
      }
    }
    return row;
  }

  private void holdSupports(DMatrixRMaj state, DMatrixRMaj gaps, DMatrixRMaj slopes, int first) {
    int row = first;
    for (Support support : model.supports().values()) {
      Point along = support.direction();
      List<Point> held =
          switch (support.type()) {
            case PIN, FIXED -> List.of(along, along.normal());
            case ROLLER, GUIDED -> List.of(along);
            case SPRING -> List.of();
          };
      for (Point axis : held) {
        gaps.set(row, moved(state, support.node()).dot(axis));
        setSlope(slopes, row++, support.node(), axis);
      }
      for (int i = 0; i < clusters.size(); i++) {
        if (support.holdsRotation() && Clusters.holds(clusters.get(i), support.node())) {
          gaps.set(row, state.get(2 * nodes.size() + i));
          slopes.set(row++, 2 * nodes.size() + i, 1);
        }
      }
    }
  }

  private void setSlope(DMatrixRMaj slopes, int row, String node, Point axis) {
    slopes.set(row, column(node), axis.x());
    slopes.set(row, column(node) + 1, axis.y());
  }

  private Map<String, Point> pose(DMatrixRMaj state) {
    Map<String, Point> pose = new LinkedHashMap<>(model.nodes());
    pose.replaceAll((node, at) -> at.plus(moved(state, node).times(shortest)));
    return Collections.unmodifiableMap(pose);
  }

  private Point moved(DMatrixRMaj state, String node) {
    return new Point(state.get(column(node)), state.get(column(node) + 1));
  }

  private int column(String node) {
    return 2 * nodes.indexOf(node);
  }
}
