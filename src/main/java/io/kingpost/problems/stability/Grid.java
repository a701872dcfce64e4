package io.kingpost.problems.stability;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An assembly being put together on a square grid. Its nodes are named when it is finished. */
final class Grid {
  private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUV";

  /** The cosine of the least angle at which two members at a node are easily told apart. */
  private static final double CLOSEST = 0.92;

  private final List<Stroke> strokes = new ArrayList<>();
  private final Set<Spot> hinges = new HashSet<>();
  private final Map<Spot, Support> supports = new HashMap<>();

  record Spot(int x, int y) implements Comparable<Spot> {
    Spot plus(Spot step) {
      return new Spot(x + step.x, y + step.y);
    }

    Point point() {
      return new Point(x, y);
    }

    @Override
    public int compareTo(Spot other) {
      return x != other.x ? Integer.compare(x, other.x) : Integer.compare(y, other.y);
    }
  }

  private record Stroke(Spot from, Spot to, Member.Kind kind) {
    Point span() {
      return to.point().minus(from.point());
    }

    double side(Spot spot) {
      return span().cross(spot.point().minus(from.point()));
    }

    boolean passesOver(Spot spot) {
      return side(spot) == 0 && from.compareTo(spot) < 0 && spot.compareTo(to) < 0;
    }

    boolean crosses(Stroke other) {
      return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
    }

    boolean crowds(Stroke other) {
      boolean alike = from.equals(other.from) || to.equals(other.to);
      boolean inTurn = from.equals(other.to) || to.equals(other.from);
      double cosine = span().dot(other.span()) / span().length() / other.span().length();
      return (alike && cosine > CLOSEST) || (inTurn && -cosine > CLOSEST);
    }
  }

  void add(Spot one, Spot other, Member.Kind kind) {
    strokes.add(stroke(one, other, kind));
  }

  void bar(Spot one, Spot other) {
    add(one, other, Member.Kind.BAR);
  }

  /** Adds a bar, unless it would cross, crowd or lie along another member. */
  boolean tryBar(Spot one, Spot other) {
    Stroke bar = stroke(one, other, Member.Kind.BAR);
    boolean clear =
        !one.equals(other)
            && strokes.stream()
                .noneMatch(
                    old ->
                        old.crosses(bar)
                            || old.crowds(bar)
                            || old.passesOver(one)
                            || old.passesOver(other)
                            || bar.passesOver(old.from)
                            || bar.passesOver(old.to));
    return clear && strokes.add(bar);
  }

  void remove(int member) {
    strokes.remove(member);
  }

  int members() {
    return strokes.size();
  }

  /** Hinges every member that ends here. */
  void hinge(Spot spot) {
    hinges.add(spot);
  }

  void support(Spot spot, Support.Type type) {
    supports.put(spot, Support.of("", type));
  }

  /** A roller on a vertical surface. */
  void sideRoller(Spot spot) {
    supports.put(spot, new Support("", Support.Type.ROLLER, 0, 0, 0, 0));
  }

  boolean isSupported(Spot spot) {
    return supports.containsKey(spot);
  }

  /** Whether a support's symbol has room on one side of a node. */
  boolean isOpen(Spot spot, Spot way) {
    Point out = way.point();
    return strokes.stream()
        .filter(stroke -> stroke.from.equals(spot) || stroke.to.equals(spot))
        .map(stroke -> stroke.span().times(stroke.from.equals(spot) ? 1 : -1))
        .noneMatch(arm -> arm.dot(out) > 0.5 * arm.length());
  }

  /** From the left, and from the bottom up. */
  List<Spot> spots() {
    return strokes.stream()
        .flatMap(stroke -> Stream.of(stroke.from, stroke.to))
        .distinct()
        .sorted()
        .toList();
  }

  Model model() {
    Map<Spot, String> names = new HashMap<>();
    Map<String, Point> nodes = new LinkedHashMap<>();
    List<Support> held = new ArrayList<>();
    for (Spot spot : spots()) {
      String name = LETTERS.substring(names.size(), names.size() + 1);
      names.put(spot, name);
      nodes.put(name, spot.point());
      Support support = supports.get(spot);
      if (support != null) {
        held.add(new Support(name, support.type(), support.angle(), 0, 0, 0));
      }
    }
    List<Member> members = new ArrayList<>();
    for (Stroke stroke : strokes) {
      String from = requireNonNull(names.get(stroke.from));
      String to = requireNonNull(names.get(stroke.to));
      boolean start = hinges.contains(stroke.from);
      boolean end = hinges.contains(stroke.to);
      members.add(new Member(from + to, from, to, stroke.kind, start, end, 1, Member.RIGID));
    }
    members.sort(Comparator.comparing(Member::name));
    return Model.of(nodes, members, held, List.of());
  }

  private static Stroke stroke(Spot one, Spot other, Member.Kind kind) {
    return one.compareTo(other) < 0 ? new Stroke(one, other, kind) : new Stroke(other, one, kind);
  }
}
