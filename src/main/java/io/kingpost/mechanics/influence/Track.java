package io.kingpost.mechanics.influence;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The members along which a load travels: level, and end to end from left to right. A position is a
 * distance from the left end. A bar takes the load at its joints, as from a deck on cross-beams.
 */
public record Track(Model model, List<Member> members) {
  /** Positions this close together, as a share of the length, are one. */
  static final double SAME = 1e-7;

  public Track {
    members = List.copyOf(members);
    String end = members.get(0).from();
    for (Member member : members) {
      if (!member.from().equals(end) || model.direction(member).x() < 1 - SAME * SAME) {
        throw new BadInput(
            "a load moves along level members, end to end from left to right, and %s is not one"
                .formatted(member.name()));
      }
      end = member.to();
    }
  }

  public static Track of(Model model, List<String> names) {
    return new Track(model, names.stream().map(model::member).toList());
  }

  /** The position of one of its nodes. */
  public double position(String node) {
    return model.node(node).x() - model.node(members.get(0).from()).x();
  }

  /** The position of a place, if that is on the track. */
  public OptionalDouble position(Place place) {
    for (Member member : members) {
      if (place instanceof Place.OnMember on && on.member().equals(member.name())) {
        return OptionalDouble.of(position(member.from()) + on.at());
      }
      if (place instanceof Place.AtNode at && member.touches(at.node())) {
        return OptionalDouble.of(position(at.node()));
      }
    }
    return OptionalDouble.empty();
  }

  public double length() {
    return position(members.get(members.size() - 1).to());
  }

  /** A downward force of 1, at a distance along one of its members. */
  List<Load> unitLoad(Member member, double at) {
    double share = at / model.length(member);
    return member.kind() == Member.Kind.BAR
        ? List.of(
            new Load.Force(new Place.AtNode(member.from()), 0, share - 1),
            new Load.Force(new Place.AtNode(member.to()), 0, -share))
        : List.of(new Load.Force(new Place.OnMember(member.name(), at), 0, -1));
  }
}
