package io.kingpost.mechanics.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import io.kingpost.mechanics.stiffness.Distribution.Order;
import io.kingpost.mechanics.stiffness.Distribution.Plan;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HandMethodsTest {
  private static final int SEEDS = 150;

  @Test
  void slopeDeflectionGivesTheSolversMomentsRotationsAndSways() {
    Set<End.Hold> holds = EnumSet.noneOf(End.Hold.class);
    Set<Integer> sways = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Frame frame = new Frame(RandomBents.of(seed, seed % 3));
      Solution solution = Solver.solve(frame.model());
      SlopeDeflection byHand = new SlopeDeflection(frame);
      for (End end : frame.joints().ends()) {
        assertThat(byHand.moment(end))
            .as("%d %s", seed, end)
            .isCloseTo(end.moment(solution), within(1e-7));
        holds.add(frame.joints().hold(end));
      }
      Iterator<Double> unknowns = byHand.unknowns().iterator();
      for (String joint : frame.joints().turning()) {
        double anticlockwise = solution.value(Query.atNode(Query.Kind.RZ, joint));
        assertThat(unknowns.next()).isCloseTo(-anticlockwise * frame.rigidity(), within(1e-6));
      }
      for (Translations.Sway sway : frame.sways()) {
        assertThat(unknowns.next())
            .isCloseTo(solution.displacement(sway.node()).x() * frame.rigidity(), within(1e-6));
      }
      sways.add(frame.sways().size());
    }
    assertThat(holds).containsExactly(End.Hold.values());
    assertThat(sways).containsExactlyInAnyOrder(0, 1, 2);
  }

  @ParameterizedTest
  @EnumSource(Order.class)
  void distributionConvergesOnTheSolversMomentsInAnyOrder(Order order) {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Frame frame = new Frame(RandomBents.of(seed, seed % 2));
      Solution solution = Solver.solve(frame.model());
      MomentDistribution byHand = MomentDistribution.of(frame, new Plan(order, 60, 1e-11));
      for (End end : frame.joints().ends()) {
        assertThat(byHand.moment(end))
            .as("%d %s", seed, end)
            .isCloseTo(end.moment(solution), within(1e-6));
      }
    }
  }

  @Test
  void aTableThatStopsEarlyLeavesEveryJointInBalance() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Frame frame = new Frame(RandomBents.of(seed, seed % 2));
      for (MomentDistribution early : MomentDistribution.byHand(frame)) {
        for (String joint : frame.joints().turning()) {
          assertThat(frame.joints().at(joint).stream().mapToDouble(early::moment).sum())
              .isCloseTo(frame.couple(joint), within(1e-8));
        }
      }
    }
  }
}
