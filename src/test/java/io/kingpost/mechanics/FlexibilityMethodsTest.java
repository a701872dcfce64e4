package io.kingpost.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.kingpost.figures.Notation;
import io.kingpost.figures.Size;
import io.kingpost.input.BadInput;
import io.kingpost.mechanics.flexibility.ForceMethod;
import io.kingpost.mechanics.flexibility.Primary;
import io.kingpost.mechanics.flexibility.State;
import io.kingpost.mechanics.flexibility.ThreeMoment;
import io.kingpost.mechanics.flexibility.VirtualWork;
import io.kingpost.problems.flexibility.Flexibility;
import io.kingpost.problems.working.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The hand methods against the general solver. */
class FlexibilityMethodsTest {
  @Test
  void unitLoadsAndRedundantsAgreeWithTheSolverOnRandomStructures() {
    int[] worked = new int[2];
    for (long seed = 0; seed < 400; seed++) {
      RandomFrames frames = new RandomFrames(seed, 1);
      Model bare = frames.stable();
      Model model = bare.withLoads(frames.everything(bare));
      Solution solution;
      try {
        solution = Solver.solve(model);
      } catch (BadInput infinite) {
        continue;
      }
      Primary primary =
          solution.stability().redundants() > 5 ? null : Primary.choose(model).orElse(null);
      if (primary == null) {
        continue;
      }
      for (String member : primary.released().members().keySet()) {
        double at = model.length(model.member(member)) * frames.random.nextInt(4) / 3;
        Query query =
            Query.onMember(
                frames.any(List.of(Query.Kind.UX, Query.Kind.UY, Query.Kind.RZ)),
                member,
                at,
                Side.UNSAID);
        State unit = primary.under(List.of(VirtualWork.unitLoad(query)));
        assertClose(
            solution.value(query),
            VirtualWork.of(model, unit, State.of(solution)).total(),
            seed + " " + query);
      }
      worked[0]++;
      Optional<ForceMethod> method =
          primary.redundants().isEmpty() ? Optional.empty() : ForceMethod.of(primary);
      if (method.isPresent()) {
        worked[1]++;
        for (Query query : forces(model)) {
          assertClose(solution.value(query), method.get().value(query), seed + " " + query);
        }
      }
    }
    assertTrue(worked[0] > 120 && worked[1] > 80, Arrays.toString(worked));
  }

  @Test
  void theWorkingOfRandomStructuresIsDrawnAndEndsAtTheSolversValue() {
    int worked = 0;
    for (long seed = 0; seed < 50; seed++) {
      RandomFrames frames = new RandomFrames(seed, 1);
      Model bare = frames.stable();
      Solution solution = Solver.solve(bare.withLoads(frames.forces(bare)));
      Flexibility working = new Flexibility(solution, Notation.DEFAULT, new Notes(Size.PHONE));
      String member = frames.any(List.copyOf(bare.members().keySet()));
      for (Query.Kind kind : List.of(Query.Kind.N, Query.Kind.RZ)) {
        Query query = Query.onMember(kind, member, 0.5, Side.UNSAID);
        OptionalDouble value = working.derive(query, "Z");
        if (value.isPresent()) {
          worked++;
          assertClose(solution.value(query), value.getAsDouble(), seed + " " + query);
        }
      }
    }
    assertTrue(worked > 20, String.valueOf(worked));
  }

  @Test
  void supportMomentsAgreeWithTheSolverOnRandomBeams() {
    int worked = 0;
    for (long seed = 0; seed < 120; seed++) {
      Model model = beam(new RandomFrames(seed, 0));
      Optional<ThreeMoment> method = ThreeMoment.of(model);
      if (method.isPresent()) {
        worked++;
        Solution solution = Solver.solve(model);
        for (int i = 0; i < method.get().unknown().size(); i++) {
          assertClose(
              solution.value(method.get().primary().redundants().get(i)),
              method.get().moments().get(method.get().unknown().get(i)),
              "seed " + seed);
        }
      }
    }
    assertTrue(worked > 100, String.valueOf(worked));
  }

  /** Four to six members, of which the first and the last may overhang. */
  private static Model beam(RandomFrames frames) {
    Random random = frames.random;
    int count = 4 + random.nextInt(3);
    Map<String, Point> nodes = new LinkedHashMap<>();
    List<Member> members = new ArrayList<>();
    List<Support> supports = new ArrayList<>();
    for (int i = 0; i <= count; i++) {
      nodes.put("n" + i, new Point(5 * i + random.nextInt(3), 0));
      if (i > 0) {
        members.add(
            Member.beam("m" + i, "n" + (i - 1), "n" + i)
                .withStiffness(1 + random.nextInt(3), Member.RIGID));
      }
      if ((i > 0 && i < count) || random.nextBoolean()) {
        Support.Type first = i == 0 && random.nextBoolean() ? Support.Type.FIXED : Support.Type.PIN;
        supports.add(Support.of("n" + i, supports.isEmpty() ? first : Support.Type.ROLLER));
      }
    }
    Model bare = Model.of(nodes, members, supports, List.of());
    return bare.withLoads(
        frames.forces(bare).stream()
            .filter(
                load ->
                    !(load instanceof Load.Moment couple
                        && nodes.values().stream()
                            .anyMatch(
                                node -> node.minus(bare.pointAt(couple.place())).length() < 1e-6)))
            .toList());
  }

  private static List<Query> forces(Model model) {
    List<Query> queries = new ArrayList<>();
    for (Query.Kind kind : Query.Kind.values()) {
      if (kind.isReaction()) {
        model.supports().keySet().forEach(node -> queries.add(Query.atNode(kind, node)));
      } else if (kind.isInternalForce()) {
        model
            .members()
            .keySet()
            .forEach(name -> queries.add(Query.onMember(kind, name, 0.5, Side.UNSAID)));
      }
    }
    return queries;
  }

  private static void assertClose(double expected, double actual, String where) {
    assertEquals(expected, actual, 1e-6 * (1 + Math.abs(expected)), where);
  }
}
