package io.kingpost.mechanics.stiffness;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The independent translations of a frame's joints: the motions that it has once all are hinges.
 */
public final class Translations {
  private static final double NOISE = 1e-9;

  /** One independent translation, in which a node moves by 1, across or else up. */
  public record Sway(String node, boolean across, Movement movement) {
    /** Whether it just moves one floor sideways, on upright columns. */
    public boolean isSideways() {
      return movement.nodes().values().stream()
          .allMatch(move -> move.length() < NOISE || move.minus(new Point(1, 0)).length() < NOISE);
    }
  }

  private final Model model;
  private final List<String> nodes;

  /** A row has a column for each node's x, then one for each y, and last the imposed movement. */
  private final List<double[]> rows = new ArrayList<>();

  private final Map<Integer, double[]> pivots = new HashMap<>();
  private final int imposed;

  public Translations(Joints joints) {
    model = joints.model();
    nodes = List.copyOf(model.nodes().keySet());
    imposed = 2 * nodes.size();
    for (End end : joints.ends()) {
      if (end.isStart()) {
        link(end, model.direction(end.member()));
      }
      if (joints.follows(end)) {
        link(end, model.direction(end.member()).normal());
      }
    }
    for (Support support : model.supports().values()) {
      hold(support.node(), support.direction());
      if (support.type() == Support.Type.PIN || support.type() == Support.Type.FIXED) {
        hold(support.node(), support.direction().normal());
      }
    }
    // From the last column, so that what is left free is the x of the earliest node that can move.
    for (int column = imposed - 1; column >= 0; column--) {
      eliminate(column);
    }
  }

  public List<Sway> sways() {
    return IntStream.range(0, imposed)
        .filter(column -> !pivots.containsKey(column))
        .mapToObj(
            column ->
                new Sway(nodes.get(column % nodes.size()), column < nodes.size(), moving(column)))
        .toList();
  }

  /** Where the supports' settlements take the nodes, while every sway is held. */
  Movement settled() {
    return moving(imposed);
  }

  private Movement moving(int free) {
    IntToDoubleFunction amount =
        column -> {
          double[] row = pivots.get(column);
          return row != null ? 0 - row[free] : column == free ? 1 : 0;
        };
    Map<String, Point> moves = new LinkedHashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      moves.put(
          nodes.get(i), new Point(amount.applyAsDouble(i), amount.applyAsDouble(nodes.size() + i)));
    }
    return new Movement(model, moves);
  }

  private void link(End end, Point direction) {
    double[] row = new double[imposed + 1];
    put(row, end.near(), direction);
    put(row, end.far(), direction.times(-1));
    rows.add(row);
  }

  private void hold(String node, Point direction) {
    double[] row = new double[imposed + 1];
    put(row, node, direction);
    for (Load load : model.loads()) {
      if (load instanceof Load.Settlement moved && moved.node().equals(node)) {
        row[imposed] -= direction.dot(new Point(moved.dx(), moved.dy()));
      }
    }
    rows.add(row);
  }

  private void put(double[] row, String node, Point direction) {
    row[nodes.indexOf(node)] = direction.x();
    row[nodes.size() + nodes.indexOf(node)] = direction.y();
  }

  private void eliminate(int column) {
    double[] best =
        rows.stream()
            .filter(row -> Math.abs(row[column]) > NOISE)
            .max(Comparator.comparingDouble(row -> Math.abs(row[column])))
            .orElse(null);
    if (best == null) {
      return;
    }
    rows.remove(best);
    double pivot = best[column];
    Arrays.setAll(best, i -> best[i] / pivot);
    Stream.concat(rows.stream(), pivots.values().stream())
        .forEach(
            row -> {
              double factor = row[column];
              Arrays.setAll(row, i -> row[i] - factor * best[i]);
            });
    pivots.put(column, best);
  }
}
