package io.kingpost.problems.working;

import io.kingpost.figures.Notation;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Takes a structure apart: at its hinges, through its bars, or through a beam. */
final class Assembly {
  /** One end of a member. */
  record End(Member member, String node) {
    End other() {
      return new End(member, isStart() ? member.to() : member.from());
    }

    boolean isStart() {
      return node.equals(member.from());
    }
  }

  final Model model;
  private final Notation notation;

  /** Members that are hinged at both ends and not loaded between, so carry only an axial force. */
  private final Set<String> struts = new HashSet<>();

  /** The ends that come away from their nodes when the hinges are undone. */
  private final Set<End> links = new LinkedHashSet<>();

  Assembly(Model model, Notation notation) {
    this.model = model;
    this.notation = notation;
    for (Member member : model.members().values()) {
      if (isStrut(model, member)) {
        struts.add(member.name());
      }
    }
    List<String> pins = model.nodes().keySet().stream().filter(this::isPin).toList();
    for (String node : model.nodes().keySet()) {
      ends(node).stream()
          .filter(end -> pins.contains(node) || !end.member.rigidlyJoinedAt(node))
          .forEach(links::add);
    }
    // A pin, and any load on it, stays with the best supported of the parts that it joins.
    List<End> keepers = new ArrayList<>();
    for (String pin : pins) {
      ends(pin).stream()
          .filter(end -> !isStrut(end.member))
          .max(Comparator.comparingInt(end -> supported(part(end.member)).size()))
          .ifPresent(keepers::add);
    }
    keepers.forEach(links::remove);
  }

  boolean isStrut(Member member) {
    return struts.contains(member.name());
  }

  /** Whether it has no hinge to undo. */
  boolean isRigid() {
    return links.isEmpty();
  }

  /** The hinged ends of beams. */
  List<End> hinges() {
    return links.stream().filter(end -> !isStrut(end.member)).toList();
  }

  /** The reactions of the supports that a body touches. */
  List<Restraint> supported(FreeBody body) {
    return reactions(body.points());
  }

  /** Some nodes, with the members that run between them. The others at them must be hinged. */
  FreeBody of(Set<String> nodes) {
    Map<String, Stretch> held = new HashMap<>();
    for (Member member : model.members().values()) {
      if (nodes.contains(member.from()) && nodes.contains(member.to())) {
        held.put(member.name(), Stretch.WHOLE);
      }
    }
    return body(nodes, held);
  }

  /** What is left when every hinge is undone: rigid parts, and joints at which only bars meet. */
  List<FreeBody> parts() {
    List<FreeBody> parts = new ArrayList<>();
    for (Member member : model.members().values()) {
      if (!isStrut(member)
          && parts.stream().noneMatch(one -> one.held.containsKey(member.name()))) {
        parts.add(part(member));
      }
    }
    for (String node : model.nodes().keySet()) {
      if (parts.stream().noneMatch(one -> one.nodes.contains(node))) {
        parts.add(of(Set.of(node)));
      }
    }
    return parts;
  }

  /** The two sides of one hinge, with one bar cut too if they are also joined by that alone. */
  List<FreeBody> sides(End hinge) {
    List<FreeBody> apart = sides(hinge, end -> !end.equals(hinge));
    return !apart.isEmpty()
        ? apart
        : model.members().values().stream()
            .filter(this::isStrut)
            .flatMap(
                bar -> sides(hinge, end -> !end.equals(hinge) && !end.member.equals(bar)).stream())
            .toList();
  }

  private List<FreeBody> sides(End hinge, Predicate<End> joined) {
    Set<String> near = new HashSet<>();
    Map<String, Stretch> nearHeld = new HashMap<>();
    reach(hinge.node, joined, near, nearHeld);
    if (nearHeld.containsKey(hinge.member.name())) {
      return List.of();
    }
    Set<String> far = new HashSet<>();
    Map<String, Stretch> farHeld = new HashMap<>();
    reach(hinge.other().node, joined, far, farHeld);
    return List.of(body(near, nearHeld), body(far, farHeld));
  }

  /**
   * One side of a cut through a member, unless a closed loop leads round to the other side.
   *
   * @param toHinges whether the body stops at the first hinges
   */
  Optional<FreeBody> beside(Member member, Stretch kept, boolean toHinges) {
    End end = new End(member, kept.reaches(true) ? member.from() : member.to());
    Set<String> nodes = new HashSet<>();
    Map<String, Stretch> held = new HashMap<>(Map.of(member.name(), kept));
    Predicate<End> joined = one -> !toHinges || !links.contains(one);
    if (joined.test(end)) {
      reach(end.node, joined.and(one -> !one.member.equals(member)), nodes, held);
    }
    return nodes.contains(end.other().node) ? Optional.empty() : Optional.of(body(nodes, held));
  }

  private FreeBody part(Member member) {
    Set<String> nodes = new HashSet<>();
    Map<String, Stretch> held = new HashMap<>(Map.of(member.name(), Stretch.WHOLE));
    for (String node : List.of(member.from(), member.to())) {
      if (!links.contains(new End(member, node))) {
        reach(node, end -> !links.contains(end), nodes, held);
      }
    }
    return body(nodes, held);
  }

  private void reach(
      String node, Predicate<End> joined, Set<String> nodes, Map<String, Stretch> held) {
    if (nodes.add(node)) {
      for (End end : ends(node)) {
        if (joined.test(end)) {
          held.put(end.member.name(), Stretch.WHOLE);
          if (joined.test(end.other())) {
            reach(end.other().node, joined, nodes, held);
          }
        }
      }
    }
  }

  private FreeBody body(Set<String> nodes, Map<String, Stretch> held) {
    List<Restraint> restraints = new ArrayList<>(reactions(nodes));
    for (End link : links) {
      Stretch stretch = held.get(link.member.name());
      boolean holdsEnd = stretch != null && stretch.reaches(link.isStart());
      if (holdsEnd != nodes.contains(link.node)) {
        onMember(link).forEach(force -> restraints.add(holdsEnd ? force : force.reversed()));
      }
    }
    return new FreeBody(model, nodes, held, restraints);
  }

  private List<Restraint> reactions(Set<String> nodes) {
    return model.supports().values().stream()
        .filter(support -> nodes.contains(support.node()))
        .flatMap(support -> Restraint.of(support).stream())
        .toList();
  }

  /** What a node does to the hinged end of a member. */
  private List<Restraint> onMember(End link) {
    if (isStrut(link.member)) {
      Point away = model.direction(link.member).times(link.isStart() ? -1 : 1);
      return List.of(
          new Restraint(link.node, away, Symbols.barForce(link.member, notation), link.member));
    }
    boolean alone = hinges().stream().filter(end -> end.node.equals(link.node)).count() == 1;
    String place = "_{" + link.node + (alone ? "" : "," + link.member.name()) + "}";
    return List.of(
        new Restraint(link.node, FreeBody.X, new Unknown("X" + place, Unknown.Kind.AS_DRAWN), null),
        new Restraint(
            link.node, FreeBody.Y, new Unknown("Y" + place, Unknown.Kind.AS_DRAWN), null));
  }

  private List<End> ends(String node) {
    return model.membersAt(node).stream().map(member -> new End(member, node)).toList();
  }

  /** Whether a node has a hinge, and no moment can pass between it and any member. */
  private boolean isPin(String node) {
    List<Member> members = model.membersAt(node);
    long rigid = members.stream().filter(member -> member.rigidlyJoinedAt(node)).count();
    Place here = new Place.AtNode(node);
    return rigid <= 1
        && rigid < members.size()
        && reactions(Set.of(node)).stream().allMatch(reaction -> reaction.direction() != null)
        && model.loads().stream()
            .noneMatch(load -> load instanceof Load.Moment couple && couple.place().equals(here));
  }

  static boolean isStrut(Model model, Member member) {
    return member.hingedStart() && member.hingedEnd() && !isLoaded(model, member);
  }

  private static boolean isLoaded(Model model, Member member) {
    Predicate<Place> on =
        at -> at instanceof Place.OnMember it && it.member().equals(member.name());
    return model.loads().stream()
        .anyMatch(
            load ->
                (load instanceof Load.Force force && on.test(force.place()))
                    || (load instanceof Load.Moment couple && on.test(couple.place()))
                    || (load instanceof Load.Distributed it && it.member().equals(member.name())));
  }
}
