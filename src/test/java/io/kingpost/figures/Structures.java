package io.kingpost.figures;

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

/** Seeded structures of the kinds that a course sets, with tidy sizes and loads. */
final class Structures {
  private final Random random;
  private final Map<String, Point> nodes = new LinkedHashMap<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Support> supports = new ArrayList<>();
  private final List<Load> loads = new ArrayList<>();

  private Structures(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Simple, overhanging, cantilever and Gerber beams, with pieces as short as 0.5 m. */
  static Model beam(long seed) {
    Structures s = new Structures(seed);
    int spans = 1 + s.random.nextInt(3);
    double x = 0;
    s.node(0, 0);
    for (int i = 0; i < spans; i++) {
      x += i == 1 ? s.step(0.5, 3) : s.step(3, 6);
      s.node(x, 0);
      s.members.add(beam(i, i + 1).withHinges(i == 2, false));
    }
    boolean cantilever = spans == 1 && s.random.nextBoolean();
    s.support(0, cantilever ? Support.Type.FIXED : Support.Type.PIN);
    if (!cantilever) {
      s.support(1, Support.Type.ROLLER);
    }
    if (spans == 3) {
      s.support(3, Support.Type.ROLLER);
    }
    return s.loaded(1 + s.random.nextInt(4));
  }

  /** Pratt, Warren and pitched trusses. */
  static Model truss(long seed) {
    Structures s = new Structures(seed);
    int kind = s.random.nextInt(3);
    int panels = kind == 1 ? 2 + s.random.nextInt(3) : 4 + 2 * s.random.nextInt(2);
    double width = s.step(2, 4);
    double height = s.step(width * 2 % 2 / 2 + 2.5, 4);
    for (int i = 0; i <= panels; i++) {
      s.node(i * width, 0);
      if (i > 0) {
        s.bar(i - 1, i);
      }
    }
    for (int i = 1; i <= (kind == 1 ? panels : panels - 1); i++) {
      int top = panels + i;
      double rise = kind == 2 ? Math.min(i, panels - i) * width / 2 : height;
      s.node(kind == 1 ? (i - 0.5) * width : i * width, rise);
      s.bar(i, top);
      if (i > 1) {
        s.bar(top - 1, top);
      }
      if (kind == 1 || i == 1 || i > panels / 2) {
        s.bar(i - 1, top);
      } else {
        s.bar(i, top - 1);
      }
    }
    if (kind != 1) {
      s.bar(2 * panels - 1, panels);
    }
    s.support(0, Support.Type.PIN);
    s.support(panels, Support.Type.ROLLER);
    int first = s.random.nextBoolean() ? 1 : panels + 1;
    for (int i = 0; i < panels - 1; i++) {
      if (i == 0 || s.random.nextBoolean()) {
        s.loads.add(new Load.Force(new Place.AtNode(name(first + i)), 0, -10 * s.step(1, 4)));
      }
    }
    if (s.random.nextInt(3) == 0) {
      s.loads.add(new Load.Force(new Place.AtNode(name(panels + 1)), 10 * s.step(1, 2), 0));
    }
    return s.model();
  }

  /** Portals, gables, three-hinged and cantilever frames, and stair stringers. */
  static Model frame(long seed) {
    Structures s = new Structures(seed);
    int kind = s.random.nextInt(5);
    double w = s.step(2, 4);
    double h = s.step(3, 5);
    double[] corners =
        switch (kind) {
          case 0 -> new double[] {0, 0, 0, h, 2 * w, h, 2 * w, s.random.nextInt(2)};
          case 1 -> new double[] {0, 0, 0, h, w, h + 1.5, 2 * w, h, 2 * w, 0};
          case 2 -> new double[] {0, 0, 0, h, w, h, 2 * w, h, 2 * w, 0};
          case 3 -> new double[] {0, 0, 0, h, w, h};
          default -> new double[] {0, 0, 1.5, 0, 5.5, 3, 5.5 + w / 2, 3};
        };
    int last = corners.length / 2 - 1;
    for (int i = 0; i <= last; i++) {
      s.node(corners[2 * i], corners[2 * i + 1]);
      if (i > 0) {
        s.members.add(beam(i - 1, i).withHinges(false, last == 4 && i == 2));
      }
    }
    s.support(0, kind == 3 ? Support.Type.FIXED : Support.Type.PIN);
    if (kind != 3) {
      s.support(last, last == 4 ? Support.Type.PIN : Support.Type.ROLLER);
    }
    return s.loaded(1 + s.random.nextInt(3));
  }

  private Model loaded(int count) {
    Model bare = model();
    for (int i = 0; i < count; i++) {
      Member member = members.get(random.nextInt(members.size()));
      double length = bare.length(member);
      Point axis = bare.direction(member);
      boolean post = axis.x() == 0;
      boolean square = post || axis.y() == 0;
      double at = square && length > 1 ? step(0.5, length - 0.5) : length / 2;
      Place place = new Place.OnMember(member.name(), at);
      double size = 4 * step(1, 6);
      Load.Direction way =
          post
              ? Load.Direction.X
              : random.nextBoolean() ? Load.Direction.Y : Load.Direction.Y_PROJECTED;
      double q = post ? size / 2 : -size / 2;
      loads.add(
          switch (random.nextInt(7)) {
            case 0, 1 -> new Load.Force(place, post ? size : 0, post ? 0 : -size);
            case 2 -> new Load.Moment(place, random.nextBoolean() ? size : -size);
            case 3 -> new Load.Distributed(member.name(), q, q, 0, at, way);
            case 4 ->
                new Load.Distributed(member.name(), random.nextInt(2) * q / 2, q, 0, length, way);
            default -> new Load.Distributed(member.name(), q, q, 0, length, way);
          });
    }
    return model();
  }

  private Model model() {
    return Model.of(nodes, members, supports, loads);
  }

  /** A multiple of a half, from least to most. */
  private double step(double least, double most) {
    return least + random.nextInt(1 + (int) ((most - least) * 2)) / 2.0;
  }

  private void node(double x, double y) {
    nodes.put(name(nodes.size()), new Point(x, y));
  }

  private void bar(int from, int to) {
    members.add(Member.bar(name(from) + name(to), name(from), name(to)).withStiffness(1, 1e5));
  }

  private void support(int node, Support.Type type) {
    supports.add(Support.of(name(node), type));
  }

  private static Member beam(int from, int to) {
    return Member.beam(name(from) + name(to), name(from), name(to));
  }

  private static String name(int index) {
    return String.valueOf((char) ('A' + index));
  }
}
