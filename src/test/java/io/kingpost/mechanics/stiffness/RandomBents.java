package io.kingpost.mechanics.stiffness;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded beams and rectangular frames, with every kind of end and load that the methods take. */
public final class RandomBents {
  private final Random random;
  private final Map<String, Point> nodes = new LinkedHashMap<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Support> supports = new ArrayList<>();
  private final List<Load> loads = new ArrayList<>();

  private RandomBents(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** A stable structure. With no storeys it is a continuous beam. */
  public static Model of(long seed, int storeys) {
    return new RandomBents(seed).build(storeys);
  }

  private Model build(int storeys) {
    int lines = 2 + random.nextInt(storeys == 0 ? 4 : 2);
    String[][] grid = new String[storeys + 1][lines];
    double height = 3 + random.nextInt(3);
    double x = 0;
    for (int line = 0; line < lines; line++) {
      x += 3 + random.nextInt(5);
      for (int floor = 0; floor <= storeys; floor++) {
        grid[floor][line] = node(x, floor * height);
        if (floor > 0) {
          member(grid[floor - 1][line], grid[floor][line], false);
        }
        if (line > 0 && (floor > 0 || storeys == 0)) {
          member(grid[floor][line - 1], grid[floor][line], line > 1 && random.nextInt(3) == 0);
        }
      }
      Support.Type light = storeys == 0 ? Support.Type.ROLLER : Support.Type.PIN;
      boolean fixed = line == 0 || (storeys > 0 && random.nextBoolean());
      supports.add(Support.of(grid[0][line], fixed ? Support.Type.FIXED : light));
      if (random.nextInt(6) == 0) {
        loads.add(new Load.Settlement(grid[0][line], 0, -0.01, 0));
      }
    }
    extend(grid[storeys][lines - 1]);
    Model bare = Model.of(nodes, members, supports, List.of());
    members.forEach(member -> load(member, bare.length(member)));
    for (String node : nodes.keySet()) {
      if (!bare.isPinJoint(node) && random.nextInt(3) == 0) {
        loads.add(new Load.Moment(new Place.AtNode(node), size()));
      }
      if (random.nextInt(3) == 0) {
        loads.add(new Load.Force(new Place.AtNode(node), size(), size()));
      }
    }
    return bare.withLoads(loads);
  }

  /** Adds an overhang, or a span with a guided, roller or pinned end. */
  private void extend(String last) {
    if (members.stream().noneMatch(member -> member.rigidlyJoinedAt(last))) {
      return;
    }
    String tip = node(nodes.get(last).x() + 2, nodes.get(last).y());
    member(last, tip, false);
    int kind = random.nextInt(4);
    if (kind > 0) {
      supports.add(
          Support.of(
              tip,
              List.of(Support.Type.GUIDED, Support.Type.ROLLER, Support.Type.PIN).get(kind - 1)));
    }
  }

  private String node(double x, double y) {
    String name = Character.toString('A' + nodes.size());
    nodes.put(name, new Point(x, y));
    return name;
  }

  private void member(String one, String other, boolean hinged) {
    Member member =
        random.nextBoolean()
            ? Member.beam(one + other, one, other)
            : Member.beam(other + one, other, one);
    members.add(
        member
            .withHinges(hinged, false)
            .withStiffness(5000 * (2 + random.nextInt(4)), Member.RIGID));
  }

  private void load(Member member, double length) {
    Place place = new Place.OnMember(member.name(), length * (1 + random.nextInt(3)) / 4);
    double q = size() / 4;
    Load.Direction direction =
        List.of(Load.Direction.values()).get(random.nextInt(Load.Direction.values().length));
    loads.add(
        switch (random.nextInt(5)) {
          case 0, 1 -> new Load.Force(place, size(), size());
          case 2 -> new Load.Moment(place, size());
          case 3 -> new Load.Distributed(member.name(), q, q, 0, length, Load.Direction.NORMAL);
          default -> new Load.Distributed(member.name(), q, size() / 4, 0.5, length, direction);
        });
  }

  private double size() {
    return (random.nextBoolean() ? 4 : -4) * (1 + random.nextInt(10));
  }
}
