package io.kingpost.mechanics.flexibility;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solver;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A structure with some restraints released. A redundant is a reaction, the moment at a member's
 * end, or the force in a bar that has no load along it.
 *
 * @param released what is left, with the forces of the whole but no settlement or temperature
 */
public record Primary(Model whole, List<Query> redundants, Model released) {
  /**
   * Nothing if one of the redundants cannot be released, or they leave no determinate structure.
   */
  public static Optional<Primary> of(Model model, List<Query> redundants) {
    return release(model, redundants)
        .filter(primary -> primary.degree() == 0 && degree(model) == redundants.size());
  }

  /** Releases supports from the last backwards, then bars, and then the members' ends. */
  public static Optional<Primary> choose(Model model) {
    int degree = degree(model);
    List<Query> chosen = new ArrayList<>();
    for (Query candidate : candidates(model)) {
      if (chosen.size() == degree) {
        break;
      }
      chosen.add(candidate);
      if (release(model, chosen).filter(one -> one.degree() == degree - chosen.size()).isEmpty()) {
        chosen.remove(candidate);
      }
    }
    return chosen.size() == degree ? release(model, chosen) : Optional.empty();
  }

  /** Under the loads, with every redundant zero. */
  public State loaded() {
    return State.of(Solver.solve(released));
  }

  /** Under these loads alone. */
  public State under(List<Load> loads) {
    return State.of(Solver.solve(released.withLoads(loads)));
  }

  /** Under one redundant of 1. */
  public State unit(Query redundant) {
    return new State(under(loads(redundant)).primary(), Map.of(redundant, 1.0));
  }

  /** What a redundant of 1 applies to the primary structure. */
  public List<Load> loads(Query redundant) {
    if (!(redundant.place() instanceof Place.OnMember on)) {
      return List.of(VirtualWork.unitLoad(redundant));
    }
    Member member = whole.member(on.member());
    Place from = new Place.AtNode(member.from());
    Place to = new Place.AtNode(member.to());
    if (redundant.kind() == Query.Kind.N) {
      Point axis = whole.direction(member);
      return List.of(
          new Load.Force(from, axis.x(), axis.y()), new Load.Force(to, -axis.x(), -axis.y()));
    }
    return on.at() == 0
        ? List.of(new Load.Moment(on, -1), new Load.Moment(from, 1))
        : List.of(new Load.Moment(on, 1), new Load.Moment(to, -1));
  }

  private int degree() {
    return degree(released);
  }

  /** Less than zero for a structure that does not stand. */
  private static int degree(Model model) {
    return Solver.solveIfStable(model.withLoads(List.of()))
        .map(one -> one.stability().redundants())
        .orElse(-1);
  }

  private static List<Query> candidates(Model model) {
    List<Query> candidates = new ArrayList<>();
    for (String node : model.supports().keySet()) {
      candidates.addAll(
          0,
          Stream.of(Query.Kind.RM, Query.Kind.RX, Query.Kind.RY)
              .map(kind -> Query.atNode(kind, node))
              .toList());
    }
    int bars = candidates.size();
    for (Member member : model.members().values()) {
      candidates.add(bars, Query.onMember(Query.Kind.N, member.name(), 0, Side.UNSAID));
      candidates.add(Query.onMember(Query.Kind.M, member.name(), 0, Side.UNSAID));
      candidates.add(
          Query.onMember(Query.Kind.M, member.name(), model.length(member), Side.UNSAID));
    }
    return candidates;
  }

  static Optional<Primary> release(Model model, List<Query> redundants) {
    Map<String, Member> members = new LinkedHashMap<>(model.members());
    Map<String, Support> supports = new LinkedHashMap<>(model.supports());
    List<Load> loads = model.loads().stream().filter(load -> !VirtualWork.isImposed(load)).toList();
    Map<String, Set<Query.Kind>> freed = new HashMap<>();
    for (Query redundant : redundants) {
      if (redundant.place() instanceof Place.AtNode at) {
        freed
            .computeIfAbsent(at.node(), node -> EnumSet.noneOf(Query.Kind.class))
            .add(redundant.kind());
      } else if (!releaseMember(model, redundant, members, loads)) {
        return Optional.empty();
      }
    }
    if (members.isEmpty()
        || !freed.entrySet().stream()
            .allMatch(one -> releaseSupport(one.getKey(), one.getValue(), supports))) {
      return Optional.empty();
    }
    return Optional.of(
        new Primary(
            model, List.copyOf(redundants), new Model(model.nodes(), members, supports, loads)));
  }

  private static boolean releaseMember(
      Model model, Query redundant, Map<String, Member> members, List<Load> loads) {
    Place.OnMember on = (Place.OnMember) redundant.place();
    Member member = members.get(on.member());
    if (member == null) {
      return false;
    }
    if (redundant.kind() == Query.Kind.N) {
      members.remove(on.member());
      return member.kind() == Member.Kind.BAR
          && loads.stream().noneMatch(load -> isOn(load, on.member()));
    }
    boolean start = on.at() == 0;
    members.put(
        on.member(),
        member.withHinges(member.hingedStart() || start, member.hingedEnd() || !start));
    return redundant.kind() == Query.Kind.M
        && (start || on.at() == model.length(member))
        && !(start ? member.hingedStart() : member.hingedEnd())
        && loads.stream()
            .noneMatch(load -> load instanceof Load.Moment couple && couple.place().equals(on));
  }

  static boolean isOn(Load load, String member) {
    Place place =
        load instanceof Load.Force force
            ? force.place()
            : load instanceof Load.Moment couple ? couple.place() : null;
    return (place instanceof Place.OnMember on && on.member().equals(member))
        || (load instanceof Load.Distributed spread && spread.member().equals(member))
        || (load instanceof Load.Temperature heat && heat.member().equals(member));
  }

  /** Springs and inclined supports stay as they are. */
  private static boolean releaseSupport(
      String node, Set<Query.Kind> freed, Map<String, Support> supports) {
    Support support = supports.get(node);
    if (support == null
        || support.type() == Support.Type.SPRING
        || support.kx() + support.ky() + support.kr() > 0) {
      return false;
    }
    boolean both = support.type() == Support.Type.PIN || support.type() == Support.Type.FIXED;
    Set<Query.Kind> held = EnumSet.noneOf(Query.Kind.class);
    if (both || support.direction().y() == 0) {
      held.add(Query.Kind.RX);
    }
    if (both || support.direction().x() == 0) {
      held.add(Query.Kind.RY);
    }
    if (held.isEmpty()) {
      return false;
    }
    if (support.holdsRotation()) {
      held.add(Query.Kind.RM);
    }
    if (!held.containsAll(freed)) {
      return false;
    }
    held.removeAll(freed);
    boolean clamped = held.remove(Query.Kind.RM);
    if (held.isEmpty()) {
      supports.remove(node);
      return !clamped;
    }
    Support.Type type =
        held.size() == 2 ? Support.Type.PIN : clamped ? Support.Type.GUIDED : Support.Type.ROLLER;
    supports.put(node, new Support(node, type, held.contains(Query.Kind.RX) ? 0 : 90, 0, 0, 0));
    return true;
  }
}
