package io.kingpost.mechanics.arches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchTest {

  private static Arch random(Random random, Arch.Axis axis) {
    double span = 8 + 20 * random.nextDouble();
    double rise = span * (0.1 + 0.4 * random.nextDouble());
    List<Weight> loads = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      double start = span * (1 + random.nextInt(15)) / 16;
      double end =
          random.nextBoolean() ? start : start + (span - start) * (1 + random.nextInt(2)) / 2;
      loads.add(new Weight(start, end, 1 + random.nextInt(30)));
    }
    OptionalDouble tie =
        switch (random.nextInt(axis == Arch.Axis.RATIONAL ? 2 : 3)) {
          case 0 -> OptionalDouble.empty();
          case 1 -> OptionalDouble.of(0);
          default -> OptionalDouble.of(rise * (0.1 + 0.5 * random.nextDouble()));
        };
    return new Arch(axis, new SimpleSpan(span, loads), rise, tie);
  }

  @ParameterizedTest
  @EnumSource(Arch.Axis.class)
  void theSolverAgreesOnAPolygonThroughTheSection(Arch.Axis axis) {
    Random random = new Random(5);
    for (int i = 0; i < 100; i++) {
      Arch arch = random(random, axis);
      double x = arch.span() * (1 + random.nextInt(7) + 8 * random.nextInt(2)) / 16;
      Polygon polygon = new Polygon(arch, OptionalDouble.of(x));
      Solution solved = Solver.solve(polygon.model());
      assertThat(solved.reaction("A").ry()).isCloseTo(arch.beam().leftReaction(), within(1e-6));
      assertThat(solved.value(polygon.thrust())).isCloseTo(arch.thrust(), within(1e-6));
      for (Side side : List.of(Side.BEFORE, Side.AFTER)) {
        assertThat(
                Stream.of(Query.Kind.N, Query.Kind.V, Query.Kind.M)
                    .mapToDouble(kind -> solved.value(polygon.atSection(kind, side)))
                    .toArray())
            .as("%s at %s", arch, x)
            .containsExactly(
                new double[] {arch.axial(x, side), arch.shear(x, side), arch.moment(x)},
                within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Arch.Axis.class)
  void theAxisPassesThroughItsHingesAndTheTangentIsItsDerivative(Arch.Axis axis) {
    Random random = new Random(6);
    for (int i = 0; i < 100; i++) {
      Arch arch = random(random, axis);
      double x = arch.span() * (0.05 + 0.9 * random.nextDouble());
      Point tangent = arch.tangent(x, Side.AFTER);
      assertThat(tangent.y() / tangent.x())
          .isCloseTo((arch.height(x + 1e-6) - arch.height(x - 1e-6)) / 2e-6, within(1e-5));
      assertThat(arch.height(arch.span())).isCloseTo(0, within(1e-6));
      assertThat(arch.height(arch.span() / 2)).isCloseTo(arch.rise(), within(1e-9));
      assertThat(arch.height(arch.tieInset())).isCloseTo(arch.tie().orElse(0), within(1e-6));
      if (axis == Arch.Axis.RATIONAL) {
        assertThat(arch.shear(x, Side.AFTER)).isCloseTo(0, within(1e-9));
      }
    }
  }
}
