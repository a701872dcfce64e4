package io.kingpost.mechanics.influence;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Polynomial;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A reaction or an internal force, against the position of a downward force of 1. Between nodes and
 * the section it is straight in a determinate structure and otherwise cubic, so a few solutions
 * give it exactly.
 */
public final class InfluenceLine {
  private static final double NOISE = 1e-9;

  private final Track track;
  private final Map<String, Diagram> members = new HashMap<>();
  private final Diagram whole;
  private final double noise;

  /** The model's own loads play no part. */
  public InfluenceLine(Track track, Query query) {
    if (!query.kind().isReaction() && !query.kind().isInternalForce()) {
      throw new BadInput("an influence line is of a reaction, N, V or M");
    }
    this.track = track;
    Model model = track.model();
    boolean straight = Solver.solve(model.withLoads(List.of())).stability().redundants() == 0;
    List<Diagram.Piece> pieces = new ArrayList<>();
    for (Member member : track.members()) {
      List<Double> breaks = new ArrayList<>(List.of(0.0, model.length(member)));
      if (query.place() instanceof Place.OnMember on && on.member().equals(member.name())) {
        breaks.add(on.at());
      }
      Diagram line =
          Fit.between(
              breaks,
              straight ? 1 : Fit.CUBIC,
              at -> Solver.solve(model.withLoads(track.unitLoad(member, at))).value(query));
      members.put(member.name(), line);
      double start = track.position(member.from());
      for (Diagram.Piece piece : line.pieces()) {
        pieces.add(new Diagram.Piece(start + piece.from(), start + piece.to(), piece.polynomial()));
      }
    }
    whole = new Diagram(pieces);
    noise = NOISE * Math.max(1, Math.abs(whole.peak().value()));
  }

  public Track track() {
    return track;
  }

  /** The line along one member of the track. */
  public Diagram along(String member) {
    return requireNonNull(members.get(member));
  }

  /** The line against position. */
  public Diagram whole() {
    return whole;
  }

  public boolean isStraight() {
    return whole.pieces().stream().allMatch(piece -> piece.polynomial().degree() <= 1);
  }

  /** The ordinate on one side of a position. It is 0 off the track, whose ends are on it. */
  public double at(double position, Side side) {
    boolean off = Math.abs(2 * position / whole.length() - 1) > 1 + NOISE;
    double value = off ? 0 : whole.at(position, side);
    return Math.abs(value) <= noise ? 0 : value;
  }

  /** The area between two positions, with its sign. */
  public double area(double from, double to) {
    double area = 0;
    for (Diagram.Piece piece : whole.pieces()) {
      double start = Math.max(from, piece.from()) - piece.from();
      double end = Math.min(to, piece.to()) - piece.from();
      if (end > start) {
        Polynomial integral = piece.polynomial().integral(0);
        area += integral.at(end) - integral.at(start);
      }
    }
    return Math.abs(area) <= noise * whole.length() ? 0 : area;
  }

  public double area(Member member) {
    return area(track.position(member.from()), track.position(member.to()));
  }

  /** The members whose area has a sign, 1 or -1. */
  public List<Member> members(int sign) {
    return track.members().stream().filter(member -> sign * area(member) > 0).toList();
  }

  /** A length of the track, between two positions. */
  public record Stretch(double from, double to) {}

  /** The longest stretches over which the line has a sign, 1 or -1. */
  public List<Stretch> stretches(int sign) {
    List<Stretch> stretches = new ArrayList<>();
    boolean open = false;
    for (Diagram.Piece piece : whole.pieces()) {
      List<Double> ends = new ArrayList<>();
      for (double offset : piece.polynomial().signChanges(0, piece.to() - piece.from())) {
        ends.add(piece.from() + offset);
      }
      ends.add(piece.to());
      double from = piece.from();
      for (double to : ends) {
        boolean counts = sign * area(from, to) > 0;
        if (counts) {
          stretches.add(new Stretch(open ? stretches.remove(stretches.size() - 1).from : from, to));
        }
        open = counts;
        from = to;
      }
    }
    return stretches;
  }
}
