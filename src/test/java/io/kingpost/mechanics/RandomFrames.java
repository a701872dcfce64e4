package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Random assemblies with every kind of member, support and load. Their nodes lie on a small grid,
 * so that members in line, parallel links and rigid redundancy are common.
 */
public final class RandomFrames {
  final Random random;
  private final double decades;

  /** Stiffnesses spread over so many powers of ten. */
  RandomFrames(long seed, double decades) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.decades = decades;
  }

  /** With no loads, and stable or not. */
  Model assembly(double shareOfBars) {
    Map<String, Point> nodes = new LinkedHashMap<>();
    for (int count = 2 + random.nextInt(6); nodes.size() < count; ) {
      Point point = new Point(2 * random.nextInt(4), 1.5 * random.nextInt(3));
      if (!nodes.containsValue(point)) {
        nodes.put("n" + nodes.size(), point);
      }
    }
    List<Member> members = new ArrayList<>();
    for (int i = 1; i < nodes.size(); i++) {
      int joined = random.nextInt(i);
      for (int j = 0; j < i; j++) {
        if (j == joined || random.nextInt(4) == 0) {
          members.add(member("n" + i, "n" + j, random.nextDouble() < shareOfBars));
        }
      }
    }
    List<Support> supports =
        nodes.keySet().stream().filter(node -> random.nextBoolean()).map(this::support).toList();
    return Model.of(nodes, members, supports, List.of());
  }

  /** Statically determinate, and loaded. */
  public static Model determinate(long seed, double shareOfBars) {
    RandomFrames frames = new RandomFrames(seed, 0);
    while (true) {
      Model model = frames.assembly(shareOfBars);
      if (model.members().size() > 1
          && Solver.solveIfStable(model)
              .filter(one -> one.stability().redundants() == 0)
              .isPresent()) {
        return model.withLoads(frames.forces(model));
      }
    }
  }

  /** Stable, with no loads. */
  Model stable() {
    Model model = assembly(0.2);
    return Solver.solveIfStable(model).isPresent() ? model : stable();
  }

  /** Forces, couples and distributed loads. */
  List<Load> forces(Model model) {
    List<Load> loads = new ArrayList<>();
    for (String node : model.nodes().keySet()) {
      if (random.nextBoolean()) {
        loads.add(new Load.Force(new Place.AtNode(node), amount(), amount()));
      }
      if (!model.isPinJoint(node) && random.nextInt(4) == 0) {
        loads.add(new Load.Moment(new Place.AtNode(node), amount()));
      }
    }
    for (Member member : model.members().values()) {
      double length = model.length(member);
      if (random.nextBoolean()) {
        Place place = new Place.OnMember(member.name(), length * random.nextInt(6) / 5);
        loads.add(
            random.nextBoolean()
                ? new Load.Force(place, amount(), amount())
                : new Load.Moment(place, amount()));
      }
      while (random.nextInt(5) < 2) {
        double start = length * random.nextInt(3) / 5;
        double end = length - length * random.nextInt(3) / 5;
        loads.add(
            new Load.Distributed(
                member.name(),
                amount(),
                amount(),
                start,
                end,
                any(List.of(Load.Direction.values()))));
      }
    }
    return loads;
  }

  /** Forces, settlements and temperatures, which rigid members may be unable to follow. */
  List<Load> everything(Model model) {
    List<Load> loads = forces(model);
    for (String node : model.supports().keySet()) {
      if (random.nextInt(4) == 0) {
        loads.add(new Load.Settlement(node, amount() / 100, amount() / 100, amount() / 100));
      }
    }
    for (String member : model.members().keySet()) {
      if (random.nextInt(6) == 0) {
        loads.add(new Load.Temperature(member, 1e-3, amount(), amount(), 0.4));
      }
    }
    return loads;
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Member member(String from, String to, boolean bar) {
    Member member =
        bar
            ? Member.bar(from + to, from, to)
            : Member.beam(from + to, from, to)
                .withHinges(random.nextInt(5) == 0, random.nextInt(5) == 0);
    return member.withStiffness(
        stiffness(), random.nextBoolean() ? Member.RIGID : 10 * stiffness());
  }

  private Support support(String node) {
    Support.Type type = any(List.of(Support.Type.values()));
    boolean sprung = type == Support.Type.SPRING || random.nextInt(5) == 0;
    double angle = any(List.of(0.0, 90.0, 90.0, 30.0, 200.0, -65.0));
    return sprung
        ? new Support(
            node, type, angle, stiffness(), stiffness(), random.nextBoolean() ? stiffness() : 0)
        : new Support(node, type, angle, 0, 0, 0);
  }

  private double stiffness() {
    return 100 * Math.pow(10, decades * (random.nextDouble() - 0.5));
  }

  private double amount() {
    return 20 * random.nextDouble() - 10;
  }
}
