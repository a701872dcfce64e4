package io.kingpost.game;

import io.kingpost.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Who is in which team. A team exists for as long as it has a member in the room. */
public final class Teams {
  /** The teams that players are dealt into. */
  private static final List<Text> HOUSES =
      List.of(
          new Text("Arch", "拱桥队"),
          new Text("Beam", "横梁队"),
          new Text("Cable", "悬索队"),
          new Text("Dome", "穹顶队"),
          new Text("Frame", "刚架队"),
          new Text("Truss", "桁架队"),
          new Text("Pier", "桥墩队"),
          new Text("Shell", "薄壳队"),
          new Text("Tower", "高塔队"),
          new Text("Keystone", "拱心队"));

  /** The most teams that players can be dealt into. */
  public static final int MOST_DEALT = HOUSES.size();

  /** Whoever names no team joins the smallest of this many, the oldest. */
  private static final int CONSIDERED = 100;

  /**
   * A team in the room.
   *
   * @param first the numbers of its first few seats
   */
  public record Team(String name, int size, List<Integer> first) {}

  private record Members(String team, NavigableSet<Integer> seats) {}

  private final Map<String, Members> byKey = new LinkedHashMap<>();

  Teams() {}

  public int size() {
    return byKey.size();
  }

  /** The oldest few teams, each with its first few members. */
  public List<Team> oldest(int teams, int members) {
    return byKey.values().stream()
        .limit(teams)
        .map(it -> new Team(it.team, it.seats.size(), it.seats.stream().limit(members).toList()))
        .toList();
  }

  /** A team's name as its first member wrote it. */
  String spelling(String team) {
    Members known = byKey.get(Names.key(team));
    return known == null ? team : known.team;
  }

  /** The team that keeps the sizes most even with one more member. There are at least two. */
  String smallest(Plan plan) {
    Stream<String> houses = HOUSES.stream().map(house -> house.in(plan.lang()));
    Stream<String> candidates =
        plan.teams() > 0
            ? houses.limit(plan.teams())
            : Stream.concat(
                byKey.values().stream().limit(CONSIDERED).map(Members::team),
                houses.filter(house -> sizeOf(house) == 0).limit(Math.max(0, 2 - size())));
    return spelling(candidates.min(Comparator.comparingInt(this::sizeOf)).orElseThrow());
  }

  void add(Seat seat) {
    String team = seat.team();
    if (team != null) {
      byKey
          .computeIfAbsent(Names.key(team), unused -> new Members(team, new TreeSet<>()))
          .seats
          .add(seat.number());
    }
  }

  void remove(Seat seat) {
    if (seat.team() != null) {
      byKey.computeIfPresent(
          Names.key(seat.team()),
          (unused, members) -> {
            members.seats.remove(seat.number());
            return members.seats.isEmpty() ? null : members;
          });
    }
  }

  private int sizeOf(String team) {
    Members known = byKey.get(Names.key(team));
    return known == null ? 0 : known.seats.size();
  }
}
