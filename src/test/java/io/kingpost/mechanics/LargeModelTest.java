package io.kingpost.mechanics;

import static io.kingpost.mechanics.Models.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeModelTest {
  /** Members of unit length in a line, under a unit load downwards. */
  private static Model line(int count, List<Support> supports) {
    Map<String, Point> nodes = new LinkedHashMap<>(Map.of("0", new Point(0, 0)));
    List<Member> members = new ArrayList<>();
    List<Load> loads = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      nodes.put("" + i, new Point(i, 0));
      members.add(Member.beam("m" + i, "" + (i - 1), "" + i));
      loads.add(new Load.Distributed("m" + i, -1, -1, 0, 1, Load.Direction.Y));
    }
    return Model.of(nodes, members, supports, loads);
  }

  private static List<Support> ends(int count, Support.Type type) {
    return List.of(Support.of("0", type), Support.of("" + count, type));
  }

  @Test
  void aBeamInManyPiecesLosesNoAccuracy() {
    Solution beam = Solver.solve(line(600, ends(600, Support.Type.FIXED)));
    expect(beam, "Rm(0)", 600.0 * 600 / 12);
    expect(beam, "uy(300)", -Math.pow(600, 4) / 384);
  }

  @Test
  void aLongContinuousBeamHasTheMomentsOfAnEndlessOne() {
    List<Support> pins =
        IntStream.rangeClosed(0, 300).mapToObj(i -> Support.of("" + i, Support.Type.PIN)).toList();
    Solution beam = Solver.solve(line(300, pins));
    expect(beam, "M(m2,0)", -(3 - Math.sqrt(3)) / 12);
    expect(beam, "M(m150,0)", -1.0 / 12);
  }

  @Test
  void aLongTautChainMovesOnlyInfinitesimally() {
    Model chain =
        Changes.withMembers(
            line(40, ends(40, Support.Type.PIN)), member -> member.withHinges(true, true));
    assertThat(Stability.of(chain)).isEqualTo(new Stability(Stability.Kind.INSTANTANEOUS, 39, 1));
  }

  @Test
  void aModelBeyondTheLimitIsRefused() {
    Model huge = line(Limits.MEMBERS + 1, List.of());
    assertThatThrownBy(() -> Stability.of(huge)).hasMessageContaining("the limit is");
  }
}
