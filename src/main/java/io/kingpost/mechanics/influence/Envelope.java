package io.kingpost.mechanics.influence;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bounds of a beam's moment, under its own loads and a live load on any of its members. */
public final class Envelope {
  private final Solution permanent;
  private final Map<String, Solution> cases = new LinkedHashMap<>();

  /** The live load is downward, and covers a member wholly or not at all. */
  public Envelope(Track track, double live) {
    Model model = track.model();
    permanent = Solver.solve(model);
    for (Member member : track.members()) {
      Load load =
          new Load.Distributed(
              member.name(), -live, -live, 0, model.length(member), Load.Direction.Y);
      cases.put(member.name(), Solver.solve(model.withLoads(List.of(load))));
    }
  }

  public Diagram permanent(String member) {
    return permanent.diagram(member, Quantity.M);
  }

  /** The moment along a member when only {@code loaded} carries the live load, and nothing else. */
  public Diagram live(String loaded, String member) {
    return requireNonNull(cases.get(loaded)).diagram(member, Quantity.M);
  }

  /** The most positive moment at each section for a sign of 1, and the most negative for -1. */
  public Diagram bound(String member, int sign) {
    Diagram own = permanent(member);
    List<Diagram> live = cases.keySet().stream().map(loaded -> live(loaded, member)).toList();
    List<Double> breaks = new ArrayList<>(List.of(0.0));
    own.pieces().forEach(piece -> breaks.add(piece.to()));
    for (Diagram diagram : live) {
      // A load on whole members leaves each diagram in one piece.
      breaks.addAll(diagram.pieces().get(0).polynomial().signChanges(0, own.length()));
    }
    return Fit.between(
        breaks,
        Fit.CUBIC,
        at ->
            own.at(at)
                + sign * live.stream().mapToDouble(one -> Math.max(0, sign * one.at(at))).sum());
  }
}
