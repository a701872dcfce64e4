package io.kingpost.mechanics;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Map;

/** The forces and movements of a stable structure. It is immutable, and safe to share. */
public final class Solution {
  private final Statics statics;
  private final Loading loading;
  private final Map<String, MemberForces> members;
  private final Map<String, Reaction> reactions;
  private final double[] movements;

  Solution(
      Statics statics,
      Loading loading,
      Map<String, MemberForces> members,
      Map<String, Reaction> reactions,
      double[] movements) {
    this.statics = statics;
    this.loading = loading;
    this.members = members;
    this.reactions = Collections.unmodifiableMap(reactions);
    this.movements = movements;
  }

  public Model model() {
    return statics.model;
  }

  public Stability stability() {
    return Stability.stable(statics.columns.size() - statics.rows);
  }

  /** By node, in the order of the model's supports. */
  public Map<String, Reaction> reactions() {
    return reactions;
  }

  /** All zero where the node has no support. */
  public Reaction reaction(String node) {
    Query.atNode(Query.Kind.RX, node).check(model());
    return reactions.getOrDefault(node, Reaction.NONE);
  }

  public Diagram diagram(String member, Quantity quantity) {
    return forces(member).diagram(quantity);
  }

  public Point displacement(String node) {
    return statics.translation(node, movements);
  }

  /** Worked out on each call, so keep it when sampling many points. */
  public Deflection deflection(String member) {
    return Deflection.of(loading.span(model().member(member)), forces(member), statics, movements);
  }

  /**
   * Answers a query.
   *
   * @throws BadInput if the query does not fit the model
   */
  public double value(Query query) {
    query.check(model());
    double value =
        query.place() instanceof Place.OnMember on
            ? onMember(query, model().member(on.member()), on.at())
            : atNode(query.kind(), ((Place.AtNode) query.place()).node());
    return value + 0.0;
  }

  private double atNode(Query.Kind kind, String node) {
    return switch (kind) {
      case RX -> reaction(node).rx();
      case RY -> reaction(node).ry();
      case RM -> reaction(node).rm();
      case UX -> displacement(node).x();
      case UY -> displacement(node).y();
      default -> statics.rotation(node, movements);
    };
  }

  private double onMember(Query query, Member member, double distance) {
    double at = model().onMember(member, distance);
    boolean atStart = at == 0;
    boolean atEnd = at == model().length(member);
    if (query.kind().isInternalForce()) {
      Quantity quantity = Quantity.valueOf(query.kind().name());
      MemberForces forces = forces(member.name());
      if (atStart && query.side() == Side.BEFORE) {
        return forces.start().get(quantity);
      }
      return atEnd && query.side() == Side.AFTER
          ? forces.end().get(quantity)
          : forces.diagram(quantity).at(at, query.side());
    }
    if (atEnd && (query.kind() != Query.Kind.RZ || !member.hingedEnd())) {
      return atNode(query.kind(), member.to());
    }
    Deflection deflection = deflection(member.name());
    return switch (query.kind()) {
      case UX -> deflection.ux().at(at);
      case UY -> deflection.uy().at(at);
      default -> deflection.rz().at(at);
    };
  }

  private MemberForces forces(String member) {
    return requireNonNull(members.get(model().member(member).name()));
  }
}
