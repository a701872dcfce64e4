package io.kingpost.mechanics.dynamics;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Point masses at the nodes of a massless structure. They have no rotary inertia. With kN and m,
 * masses are in tonnes and time is in seconds.
 */
public final class Oscillator {
  /**
   * A movement this much stiffer than the softest is held, as by a girder that is all but rigid.
   */
  private static final double HELD = 1e-6;

  private static final double NOISE = 1e-12;

  /** The movement of a mass: to the right, or else downward. */
  public record Freedom(String node, boolean level) {
    Load unitForce() {
      return new Load.Force(new Place.AtNode(node), level ? 1 : 0, level ? 0 : -1);
    }

    double in(Solution solution) {
      Point movement = solution.displacement(node);
      return level ? movement.x() : 0 - movement.y();
    }
  }

  /**
   * A natural mode.
   *
   * @param omega its circular frequency
   * @param ratio the second freedom's amplitude over the first's. It is 0 with one freedom, and not
   *     a number where the two are not coupled.
   */
  public record Mode(double omega, double ratio) {}

  private final Map<String, Double> masses;
  private final List<Freedom> movements = new ArrayList<>();
  private final List<Freedom> freedoms = new ArrayList<>();
  private final Map<Freedom, Solution> units = new HashMap<>();

  /** The masses are by node, and their order is that of the freedoms. */
  public Oscillator(Model model, Map<String, Double> masses) {
    this.masses = Map.copyOf(masses);
    masses.forEach(
        (node, mass) -> {
          if (!(mass > 0)) {
            throw new BadInput("the mass at " + node + " must be greater than 0");
          }
          movements.addAll(List.of(new Freedom(node, true), new Freedom(node, false)));
        });
    for (Freedom movement : movements) {
      units.put(movement, Solver.solve(model.withLoads(List.of(movement.unitForce()))));
    }
    double floor = 0;
    for (Member member : model.members().values()) {
      floor = Math.max(floor, NOISE * Math.pow(model.length(member), 3) / member.ei());
    }
    findFreedoms(floor);
  }

  /** Holds each movement in turn. One that the earlier ones have already stopped is no freedom. */
  private void findFreedoms(double floor) {
    int size = movements.size();
    double[][] left = new double[size][size];
    double least = floor;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        left[i][j] = flexibility(movements.get(i), movements.get(j));
      }
      least = Math.max(least, HELD * left[i][i]);
    }
    for (int held = 0; held < size; held++) {
      if (left[held][held] > least) {
        freedoms.add(movements.get(held));
        for (int i = held + 1; i < size; i++) {
          for (int j = held + 1; j < size; j++) {
            left[i][j] -= left[i][held] * left[held][j] / left[held][held];
          }
        }
      }
    }
  }

  /** Independent movements that fix the position of every mass. */
  public List<Freedom> freedoms() {
    return List.copyOf(freedoms);
  }

  /** The structure under a force of 1 along a freedom. */
  public Solution underUnitForce(int freedom) {
    return requireNonNull(units.get(freedoms.get(freedom)));
  }

  /** The movement along one freedom under a force of 1 along another. */
  public double flexibility(int moved, int pushed) {
    return flexibility(freedoms.get(moved), freedoms.get(pushed));
  }

  private double flexibility(Freedom moved, Freedom pushed) {
    return moved.in(requireNonNull(units.get(pushed)));
  }

  /** All the mass that moves with a freedom, weighted by the square of how far it moves. */
  public double mass(int freedom) {
    return inertia(freedom, freedom);
  }

  private double inertia(int one, int other) {
    double sum = 0;
    for (Freedom movement : movements) {
      double mass = requireNonNull(masses.get(movement.node));
      sum += mass * share(movement, one) * share(movement, other);
    }
    return sum;
  }

  /** How far a mass moves when one freedom moves by 1 and any other is held. */
  private double share(Freedom movement, int freedom) {
    if (freedoms.size() > 2) {
      throw new BadInput(
          "the masses have %d degrees of freedom, and at most 2 can be solved"
              .formatted(freedoms.size()));
    }
    double moved = flexibility(movement, freedoms.get(freedom));
    double own = flexibility(freedom, freedom);
    if (freedoms.size() == 2) {
      int other = 1 - freedom;
      double holding = flexibility(other, freedom) / flexibility(other, other);
      moved -= holding * flexibility(movement, freedoms.get(other));
      own -= holding * flexibility(freedom, other);
    }
    double share = moved / own;
    return Math.abs(share - Math.rint(share)) < HELD ? Math.rint(share) : share;
  }

  /**
   * The modes, slowest first.
   *
   * @throws BadInput unless there are one or two freedoms, each with a mass of its own
   */
  public List<Mode> modes() {
    if (freedoms.isEmpty()) {
      throw new BadInput("no mass can move");
    }
    double first = flexibility(0, 0) * mass(0);
    if (freedoms.size() == 1) {
      return List.of(new Mode(1 / Math.sqrt(first), 0));
    }
    if (Math.abs(inertia(0, 1)) > HELD * mass(0)) {
      throw new BadInput("a mass moves with both degrees of freedom at once, which is not solved");
    }
    double second = flexibility(1, 1) * mass(1);
    double coupling = flexibility(0, 1) * Math.sqrt(mass(0) * mass(1));
    double spread = Math.hypot((first - second) / 2, coupling);
    boolean coupled = Math.abs(coupling) > HELD * (first + second);
    return Stream.of((first + second) / 2 + spread, (first + second) / 2 - spread)
        .map(
            root ->
                new Mode(
                    1 / Math.sqrt(root),
                    coupled ? (root - first) / (flexibility(0, 1) * mass(1)) : Double.NaN))
        .toList();
  }
}
