package io.kingpost.mechanics.influence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random continuous and hinged beams with an overhang, against the solver with the loads on. */
class InfluenceTest {
  private static Track beam(Random random) {
    Map<String, Point> nodes = new LinkedHashMap<>(Map.of("N0", new Point(0, 0)));
    List<Member> members = new ArrayList<>();
    List<Support> supports = new ArrayList<>(List.of(Support.of("N0", Support.Type.PIN)));
    int count = 2 + random.nextInt(3);
    for (int i = 1, x = 0; i <= count; i++) {
      x += 2 + random.nextInt(5);
      nodes.put("N" + i, new Point(x, 0));
      members.add(
          Member.beam("S" + i, "N" + (i - 1), "N" + i)
              .withHinges(false, i < count - 1 && random.nextInt(3) == 0)
              .withStiffness(1 + random.nextInt(3), Member.RIGID));
      if (i < count) {
        supports.add(Support.of("N" + i, Support.Type.ROLLER));
      }
    }
    return new Track(Model.of(nodes, members, supports, List.of()), members);
  }

  private static Query query(Track track, Random random) {
    Member member = track.members().get(random.nextInt(track.members().size()));
    Query.Kind kind = List.of(Query.Kind.RY, Query.Kind.V, Query.Kind.M).get(random.nextInt(3));
    return kind.isReaction()
        ? Query.atNode(kind, member.from())
        : Query.onMember(kind, member.name(), random.nextInt(4) / 2.0, Side.UNSAID);
  }

  private static double solved(Track track, Train train, double position, Query query) {
    List<Load> loads = new ArrayList<>();
    for (int i = 0; i < train.loads().size(); i++) {
      for (Member member : track.members()) {
        double at = position + train.offset(i) - track.position(member.from());
        if (at > 0 && at < track.model().length(member)) {
          loads.add(
              new Load.Force(new Place.OnMember(member.name(), at), 0, -train.loads().get(i)));
        }
      }
    }
    return Solver.solve(track.model().withLoads(loads)).value(query);
  }

  @Test
  void aLineIsTheSolversValueWhereverTheLoadStands() {
    Random random = new Random(1);
    Train unit = new Train(List.of(1.0), List.of());
    for (int trial = 0; trial < 60; trial++) {
      Track track = beam(random);
      Query query = query(track, random);
      InfluenceLine line = new InfluenceLine(track, query);
      for (int i = 0; i < 8; i++) {
        double at = random.nextDouble() * track.length();
        assertEquals(solved(track, unit, at, query), line.at(at, Side.AFTER), 1e-8);
      }
    }
  }

  @Test
  void aSweepFindsTheSameWorstValues() {
    Random random = new Random(2);
    for (int trial = 0; trial < 16; trial++) {
      Track track = beam(random);
      Query query = query(track, random);
      // These gaps never put two loads on breaks of the line at once.
      Train train = new Train(random.doubles(3, 10, 100).boxed().toList(), List.of(1.125, 2.125));
      List<Double> swept = new ArrayList<>();
      for (double at = -4; at <= track.length() + 1; at += 0.125) {
        swept.add(solved(track, train, at - 2e-5, query));
        swept.add(solved(track, train, at + 2e-5, query));
      }
      InfluenceLine line = new InfluenceLine(track, query);
      for (int sign : List.of(1, -1)) {
        double best = swept.stream().mapToDouble(value -> sign * value).max().orElseThrow();
        double worst = sign * train.worst(line, sign).value();
        assertTrue(worst >= best - 1e-6, "trial " + trial);
        assertEquals(best, worst, 0.003 * best + 0.01, "trial " + trial);
      }
    }
  }

  @Test
  void anEnvelopeAndTheLinesAreasBothGiveTheWorstOfEveryPattern() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      Track track = beam(random);
      Model model = track.model();
      Member member = track.members().get(random.nextInt(track.members().size()));
      double at = random.nextDouble() * model.length(member);
      Query query = Query.onMember(Query.Kind.M, member.name(), at, Side.UNSAID);
      List<Double> values = new ArrayList<>();
      for (int pattern = 0; pattern < 1 << track.members().size(); pattern++) {
        List<Load> loads = new ArrayList<>();
        for (int i = 0; i < track.members().size(); i++) {
          Member span = track.members().get(i);
          double q = -5 * (pattern >> i & 1);
          loads.add(
              new Load.Distributed(span.name(), q, q, 0, model.length(span), Load.Direction.Y));
        }
        values.add(Solver.solve(model.withLoads(loads)).value(query));
      }
      InfluenceLine line = new InfluenceLine(track, query);
      for (int sign : List.of(1, -1)) {
        double worst = sign > 0 ? Collections.max(values) : Collections.min(values);
        assertEquals(worst, new Envelope(track, 5).bound(member.name(), sign).at(at), 1e-7);
        assertEquals(worst, 5 * line.members(sign).stream().mapToDouble(line::area).sum(), 1e-7);
      }
    }
  }
}
