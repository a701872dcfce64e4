package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies the rules of geometric composition, the simplest first, until none applies. */
final class Rules {
  private final List<String> nodes;
  private final Pieces pieces;
  private final List<Inference> steps = new ArrayList<>();

  private record Trio(List<Body> bodies, List<Joint> joints) {
    List<Link> links() {
      return joints.stream().flatMap(joint -> joint.links().stream()).toList();
    }
  }

  Rules(Model model) {
    nodes = List.copyOf(model.nodes().keySet());
    pieces = new Pieces(model);
  }

  Optional<List<Inference>> argue() {
    strip();
    steps.addAll(pieces.rings);
    boolean progress = true;
    while (progress) {
      progress = fix() || dropIdle() || joinTwo() || grow() || joinThree();
    }
    if (pieces.bodies.size() > 1 || !pieces.links.isEmpty()) {
      Optional<Inference> fault = tooFew().or(this::concurrent).or(this::collinear);
      if (fault.isEmpty()) {
        return Optional.empty();
      }
      steps.add(fault.get());
    }
    return Optional.of(List.copyOf(steps));
  }

  private void strip() {
    List<String> stripped = new ArrayList<>();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      String node = nodes.get(i);
      List<Link> links = pieces.linksAt(node);
      if (links.size() == 2
          && pieces.rank(links) == 2
          && !isOnABody(node)
          && links.stream().flatMap(link -> link.nodes().stream()).noneMatch(this::isLoose)) {
        pieces.links.removeAll(links);
        stripped.add(node);
        i = nodes.size();
      }
    }
    if (!stripped.isEmpty()) {
      steps.add(new Inference.Stripped(List.copyOf(stripped)));
    }
  }

  private boolean isOnABody(String node) {
    return pieces.bodies.stream().anyMatch(body -> body.has(node));
  }

  /** Whether a node hangs by one link, so that taking the link off would lose its freedom. */
  private boolean isLoose(String node) {
    return pieces.linksAt(node).size() == 1 && !isOnABody(node);
  }

  /** Fixed supports go first, while their bodies are still as the model has them. */
  private boolean fix() {
    return pieces.bodies.stream()
        .skip(1)
        .map(body -> pieces.joint(pieces.ground(), body, List.of()))
        .filter(joint -> !joint.fixed().isEmpty())
        .findFirst()
        .map(this::join)
        .orElse(false);
  }

  private boolean dropIdle() {
    for (Body body : pieces.bodies) {
      List<Link> idle = pieces.links.stream().filter(link -> link.isWithin(body)).toList();
      if (!idle.isEmpty()) {
        pieces.links.removeAll(idle);
        steps.add(new Inference.Idle(body, idle));
        return true;
      }
    }
    return false;
  }

  private boolean joinTwo() {
    for (int i = 0; i < pieces.bodies.size(); i++) {
      for (int j = i + 1; j < pieces.bodies.size(); j++) {
        Joint joint = pieces.joint(pieces.bodies.get(i), pieces.bodies.get(j), List.of());
        if (pieces.rank(joint) == 3) {
          return join(joint);
        }
      }
    }
    return false;
  }

  private boolean join(Joint joint) {
    pieces.merge(
        List.of(joint.one(), joint.other()), joint.links(), joint.one().with(joint.other()));
    steps.add(new Inference.TwoBodies(joint));
    return true;
  }

  private boolean grow() {
    for (Body start : pieces.withBars()) {
      Body body = start;
      List<String> added = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        String node = nodes.get(i);
        Optional<List<Link>> unit = unit(body, node);
        if (unit.isPresent()) {
          Body larger = body.with(List.of(node));
          pieces.merge(List.of(body), unit.get(), larger);
          body = larger;
          added.add(node);
          i = -1;
        }
      }
      if (!added.isEmpty()) {
        steps.add(new Inference.Grown(start, List.copyOf(added), body));
        return true;
      }
    }
    return false;
  }

  /**
   * Two links, not in line, that hold a further node to a body. Two from the ground to another body
   * are left, to be told as a joint between the two.
   */
  private Optional<List<Link>> unit(Body body, String node) {
    if (body.has(node) || (body.ground() && isOnABody(node))) {
      return Optional.empty();
    }
    List<Link> links =
        pieces.linksAt(node).stream().filter(link -> link.leadsTo(body, node)).toList();
    return links.stream()
        .map(second -> List.of(links.get(0), second))
        .filter(pair -> pieces.rank(pair) == 2)
        .findFirst();
  }

  private boolean joinThree() {
    Optional<Trio> found = trios().filter(trio -> rank(trio) == 3).findFirst();
    found.ifPresent(
        trio -> {
          pieces.merge(
              trio.bodies, trio.links(), trio.bodies.stream().reduce(Body::with).orElseThrow());
          steps.add(new Inference.ThreeBodies(trio.bodies, trio.joints));
        });
    return found.isPresent();
  }

  /** Every three bodies of which each two are joined by one real or virtual hinge. */
  private Stream<Trio> trios() {
    List<Body> all = pieces.withBars();
    List<List<Body>> triples = new ArrayList<>();
    for (int k = 2; k < all.size(); k++) {
      for (int j = 1; j < k; j++) {
        for (int i = 0; i < j; i++) {
          triples.add(List.of(all.get(i), all.get(j), all.get(k)));
        }
      }
    }
    return triples.stream().flatMap(bodies -> trio(bodies).stream());
  }

  private Optional<Trio> trio(List<Body> bodies) {
    List<Joint> joints = new ArrayList<>();
    for (int[] pair : new int[][] {{0, 1}, {0, 2}, {1, 2}}) {
      Joint joint = pieces.joint(bodies.get(pair[0]), bodies.get(pair[1]), bodies);
      if (joint.constraints() != 2 || pieces.rank(joint) != 2) {
        return Optional.empty();
      }
      joints.add(joint);
    }
    return Optional.of(new Trio(bodies, List.copyOf(joints)))
        .filter(trio -> trio.links().stream().distinct().count() == trio.links().size());
  }

  private int rank(Trio trio) {
    return Homogeneous.rank(trio.joints.stream().map(pieces::centre).toList());
  }

  private Optional<Inference> tooFew() {
    int freedoms = pieces.freedoms();
    List<Body> loose = pieces.bodies.stream().skip(1).toList();
    return freedoms > 0
        ? Optional.of(new Inference.TooFew(loose, List.copyOf(pieces.links), freedoms))
        : Optional.empty();
  }

  private Optional<Inference> concurrent() {
    if (pieces.bodies.size() != 2) {
      return Optional.empty();
    }
    Body body = pieces.bodies.get(1);
    Joint joint = pieces.joint(pieces.ground(), body, List.of());
    if (joint.links().size() < pieces.links.size() || pieces.rank(joint) != 2) {
      return Optional.empty();
    }
    Point along = joint.links().get(0).direction();
    double first = pieces.curvature(joint.links().get(0), body, along);
    boolean swings =
        joint.centre() == null
            && joint.links().stream()
                .allMatch(link -> Math.abs(pieces.curvature(link, body, along) - first) < 1e-9);
    return Optional.of(
        new Inference.Concurrent(
            joint, swings ? Stability.Kind.MECHANISM : Stability.Kind.INSTANTANEOUS));
  }

  /** Hinges that coincide, or two at infinity, may let it move on: the rule leaves those open. */
  private Optional<Inference> collinear() {
    int left = pieces.bodies.size() + pieces.links.size();
    return trios()
        .filter(trio -> trio.bodies.get(0).ground() && trio.links().size() + 3 == left)
        .filter(trio -> trio.joints.stream().filter(joint -> joint.centre() == null).count() < 2)
        .filter(this::hasThreeCentres)
        .findFirst()
        .map(trio -> new Inference.Collinear(trio.bodies, trio.joints));
  }

  private boolean hasThreeCentres(Trio trio) {
    List<Homogeneous> at = trio.joints.stream().map(pieces::centre).toList();
    return !at.get(0).isSameAs(at.get(1))
        && !at.get(0).isSameAs(at.get(2))
        && !at.get(1).isSameAs(at.get(2));
  }
}
