package io.kingpost.mechanics;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * A second method that shares no arithmetic with the solver: direct stiffness with cubic elements,
 * in 130 digits. A rigid member has an EA of 1e35, and a rigid support a stiffness of 1e60.
 */
final class StiffnessMethod {
  private static final MathContext DIGITS = new MathContext(130);
  private static final double RIGID_MEMBER = 1e35;
  private static final double RIGID_SUPPORT = 1e60;

  /** A linear spring on the combination {@code terms} of the freedoms, at rest at {@code rest}. */
  private record Spring(Map<Integer, BigDecimal> terms, BigDecimal stiffness, BigDecimal rest) {}

  private final Model model;
  private final Map<String, Integer> freedoms = new HashMap<>();
  private final List<Spring> springs = new ArrayList<>();
  private final Map<Integer, BigDecimal> loads = new HashMap<>();
  private final Map<Query, DoubleSupplier> results = new LinkedHashMap<>();
  private BigDecimal[] movements;
  private int mechanisms;

  StiffnessMethod(Model model) {
    this.model = model;
    model.members().values().forEach(this::addMember);
    model.supports().values().forEach(this::addSupport);
    for (String node : model.nodes().keySet()) {
      addMovement(Query.atNode(Query.Kind.UX, node), freedom(node, "x"));
      addMovement(Query.atNode(Query.Kind.UY, node), freedom(node, "y"));
    }
    for (Load load : model.loads()) {
      if (load instanceof Load.Force force && force.place() instanceof Place.AtNode at) {
        addLoad(freedom(at.node(), "x"), big(force.fx()));
        addLoad(freedom(at.node(), "y"), big(force.fy()));
      } else if (load instanceof Load.Moment couple && couple.place() instanceof Place.AtNode at) {
        addLoad(freedom(at.node(), "r"), big(couple.m()));
      }
    }
    eliminate();
  }

  /** The number of zero pivots. */
  int mechanisms() {
    return mechanisms;
  }

  /** Every reaction, every movement of a node, and the forces and rotations at members' ends. */
  Map<Query, Double> results() {
    Map<Query, Double> values = new LinkedHashMap<>();
    results.forEach((query, value) -> values.put(query, value.getAsDouble()));
    return values;
  }

  private void addMember(Member member) {
    Point span = model.node(member.to()).minus(model.node(member.from()));
    BigDecimal length = big(span.x()).pow(2).add(big(span.y()).pow(2)).sqrt(DIGITS);
    BigDecimal cos = big(span.x()).divide(length, DIGITS);
    BigDecimal sin = big(span.y()).divide(length, DIGITS);
    int[] at = {
      freedom(member.from(), "x"),
      freedom(member.from(), "y"),
      member.hingedStart() ? freedom(member.name(), "start") : freedom(member.from(), "r"),
      freedom(member.to(), "x"),
      freedom(member.to(), "y"),
      member.hingedEnd() ? freedom(member.name(), "end") : freedom(member.to(), "r")
    };
    ElementLoads on = new ElementLoads(model, member);
    for (int end = 0; end < 6; end += 3) {
      BigDecimal along = big(on.nodal[end]);
      BigDecimal across = big(on.nodal[end + 1]);
      addLoad(at[end], along.multiply(cos).subtract(across.multiply(sin)));
      addLoad(at[end + 1], along.multiply(sin).add(across.multiply(cos)));
      addLoad(at[end + 2], big(on.nodal[end + 2]));
    }
    // The element's matrix is that of three springs: stretch, and the sum and difference of its end
    // rotations from the chord.
    BigDecimal ei = big(member.ei()).divide(length, DIGITS);
    BigDecimal ea = big(member.axiallyRigid() ? RIGID_MEMBER : member.ea()).divide(length, DIGITS);
    BigDecimal x = sin.add(sin).divide(length, DIGITS);
    BigDecimal y = cos.add(cos).divide(length, DIGITS);
    Spring stretch =
        spring(
            Map.of(at[0], cos.negate(), at[1], sin.negate(), at[3], cos, at[4], sin),
            ea,
            big(on.strain).multiply(length));
    Spring sway =
        spring(
            Map.of(
                at[0], x.negate(), at[1], y, at[2], ONE, at[3], x, at[4], y.negate(), at[5], ONE),
            ei.multiply(big(3)),
            ZERO);
    Spring bow =
        spring(Map.of(at[2], ONE.negate(), at[5], ONE), ei, big(on.curvature).multiply(length));
    double l = length.doubleValue();
    String name = member.name();
    results.put(
        Query.onMember(Query.Kind.N, name, 0, Side.BEFORE), () -> force(stretch) + on.nodal[0]);
    results.put(
        Query.onMember(Query.Kind.V, name, 0, Side.BEFORE),
        () -> 2 * force(sway) / l - on.nodal[1]);
    results.put(
        Query.onMember(Query.Kind.M, name, 0, Side.BEFORE),
        () -> force(bow) - force(sway) + on.nodal[2]);
    results.put(
        Query.onMember(Query.Kind.N, name, l, Side.AFTER), () -> force(stretch) - on.nodal[3]);
    results.put(
        Query.onMember(Query.Kind.V, name, l, Side.AFTER), () -> 2 * force(sway) / l + on.nodal[4]);
    results.put(
        Query.onMember(Query.Kind.M, name, l, Side.AFTER),
        () -> force(bow) + force(sway) - on.nodal[5]);
    addMovement(Query.onMember(Query.Kind.RZ, name, 0, Side.UNSAID), at[2]);
    addMovement(Query.onMember(Query.Kind.RZ, name, l, Side.UNSAID), at[5]);
  }

  private void addSupport(Support support) {
    String node = support.node();
    double[] ground = new double[3];
    for (Load load : model.loads()) {
      if (load instanceof Load.Settlement moved && moved.node().equals(node)) {
        ground[0] += moved.dx();
        ground[1] += moved.dy();
        ground[2] += moved.rotation();
      }
    }
    boolean held = support.type() == Support.Type.PIN || support.type() == Support.Type.FIXED;
    boolean slides = !held && support.type() != Support.Type.SPRING;
    int x = freedom(node, "x");
    int y = freedom(node, "y");
    Point way = support.direction();
    Spring inX = spring(Map.of(x, ONE), big(held ? RIGID_SUPPORT : support.kx()), big(ground[0]));
    Spring inY = spring(Map.of(y, ONE), big(held ? RIGID_SUPPORT : support.ky()), big(ground[1]));
    Spring link =
        spring(
            Map.of(x, big(way.x()), y, big(way.y())),
            big(slides ? RIGID_SUPPORT : 0),
            big(way.x()).multiply(big(ground[0])).add(big(way.y()).multiply(big(ground[1]))));
    results.put(Query.atNode(Query.Kind.RX, node), () -> -force(inX) - force(link) * way.x());
    results.put(Query.atNode(Query.Kind.RY, node), () -> -force(inY) - force(link) * way.y());
    if (!model.isPinJoint(node)) {
      double kr = support.holdsRotation() ? RIGID_SUPPORT : support.kr();
      Spring turning = spring(Map.of(freedom(node, "r"), ONE), big(kr), big(ground[2]));
      results.put(Query.atNode(Query.Kind.RM, node), () -> -force(turning));
    }
  }

  private void eliminate() {
    int size = freedoms.size();
    BigDecimal[][] rows = new BigDecimal[size][size + 1];
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], ZERO);
      rows[i][size] = loads.getOrDefault(i, ZERO);
    }
    for (Spring spring : springs) {
      spring.terms.forEach(
          (i, share) -> {
            BigDecimal k = spring.stiffness.multiply(share, DIGITS);
            spring.terms.forEach(
                (j, other) -> rows[i][j] = rows[i][j].add(k.multiply(other), DIGITS));
            rows[i][size] = rows[i][size].add(k.multiply(spring.rest), DIGITS);
          });
    }
    for (int i = 0; i < size; i++) {
      if (rows[i][i].doubleValue() < 1e-45) {
        mechanisms++;
        continue;
      }
      for (int j = i + 1; j < size; j++) {
        BigDecimal factor = rows[i][j].divide(rows[i][i], DIGITS);
        for (int k = j; k <= size && factor.signum() != 0; k++) {
          rows[j][k] = rows[j][k].subtract(factor.multiply(rows[i][k]), DIGITS);
        }
      }
    }
    movements = new BigDecimal[size];
    for (int i = size - 1; i >= 0 && mechanisms == 0; i--) {
      BigDecimal left = rows[i][size];
      for (int k = i + 1; k < size; k++) {
        left = left.subtract(rows[i][k].multiply(movements[k]), DIGITS);
      }
      movements[i] = left.divide(rows[i][i], DIGITS);
    }
  }

  private Spring spring(Map<Integer, BigDecimal> terms, BigDecimal stiffness, BigDecimal rest) {
    Spring spring = new Spring(terms, stiffness, rest);
    springs.add(spring);
    return spring;
  }

  private double force(Spring spring) {
    BigDecimal stretch = spring.rest.negate();
    for (var term : spring.terms.entrySet()) {
      stretch = stretch.add(term.getValue().multiply(movements[term.getKey()]), DIGITS);
    }
    return stretch.multiply(spring.stiffness).doubleValue();
  }

  private void addMovement(Query query, int freedom) {
    results.put(query, () -> movements[freedom].doubleValue());
  }

  private void addLoad(int freedom, BigDecimal load) {
    loads.merge(freedom, load, BigDecimal::add);
  }

  private int freedom(String owner, String way) {
    return freedoms.computeIfAbsent(owner + " " + way, key -> freedoms.size());
  }

  private static BigDecimal big(double value) {
    return BigDecimal.valueOf(value);
  }
}
