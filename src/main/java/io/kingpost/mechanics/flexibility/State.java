package io.kingpost.mechanics.flexibility;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Polynomial;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solution;
import java.util.List;
import java.util.Map;

/**
 * Forces in equilibrium on a whole structure: those of its primary structure, and those that stand
 * in for the restraints that were released.
 */
public record State(Solution primary, Map<Query, Double> released) {
  public static State of(Solution solution) {
    return new State(solution, Map.of());
  }

  /** A reaction or an internal force. */
  public double value(Query query) {
    if (query.place() instanceof Place.OnMember on) {
      if (primary.model().members().containsKey(on.member())) {
        return primary.value(query);
      }
      return released.getOrDefault(Query.onMember(query.kind(), on.member(), 0, Side.UNSAID), 0.0);
    }
    return primary.value(query) + released.getOrDefault(query, 0.0);
  }

  Diagram diagram(Model model, Member member, Quantity quantity) {
    if (primary.model().members().containsKey(member.name())) {
      return primary.diagram(member.name(), quantity);
    }
    double force =
        value(Query.onMember(Query.Kind.valueOf(quantity.name()), member.name(), 0, Side.UNSAID));
    return new Diagram(List.of(new Diagram.Piece(0, model.length(member), Polynomial.of(force))));
  }

  /** The size of its largest force, or moment over length, by which rounding error is judged. */
  double size() {
    double size = 0;
    for (String member : primary.model().members().keySet()) {
      Diagram moments = primary.diagram(member, Quantity.M);
      size = Math.max(size, Math.abs(moments.peak().value()) / moments.length());
      size = Math.max(size, Math.abs(primary.diagram(member, Quantity.N).peak().value()));
    }
    return size;
  }
}
