package io.kingpost.problems.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.kingpost.input.Documents;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Stability;
import io.kingpost.mechanics.Stability.Kind;
import io.kingpost.mechanics.composition.Composition;
import io.kingpost.mechanics.composition.Count;
import io.kingpost.mechanics.composition.Inference;
import io.kingpost.mechanics.composition.Motion;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The hand rules against the solver's ranks, on sketches that nothing has filtered. */
class CompositionTest {
  private static final int SKETCHES = Integer.getInteger("sketches", 200);

  @ParameterizedTest
  @EnumSource(Layout.class)
  void theRulesAndTheCountAgreeWithTheSolver(Layout layout) {
    Random random = new Random(7);
    Map<Kind, Integer> usable = new EnumMap<>(Kind.class);
    int argued = 0;
    for (int i = 0; i < SKETCHES; i++) {
      Model model = layout.sketch(random);
      if (model.members().isEmpty()) {
        continue;
      }
      String where = ModelJson.write(model).toString();
      Stability truth = Stability.of(model);
      assertEquals(truth.mechanisms() - truth.redundants(), Count.of(model).freedoms(), where);
      Optional<Composition> argument = Composition.of(model);
      if (argument.isPresent()) {
        argued++;
        Kind kind = argument.get().kind();
        if (truth.isStable()) {
          assertEquals(truth.kind(), kind, where);
          assertEquals(truth.redundants(), argument.get().spare(), where);
        } else {
          assertTrue(kind == Kind.INSTANTANEOUS || kind == Kind.MECHANISM, where);
          assertTrue(argument.get().spare() <= truth.redundants(), where);
          // Only a self-stress that the rules did not find can stop what they say will move.
          assertTrue(kind == truth.kind() || truth.redundants() > argument.get().spare(), where);
        }
        assertEquals(kind, Composition.of(shrunk(model)).orElseThrow().kind(), where);
      }
      Assembly.of(layout, model, truth.kind())
          .ifPresent(assembly -> usable.merge(truth.kind(), 1, Integer::sum));
    }
    assertTrue(argued > 0.8 * SKETCHES, "argued " + argued);
    for (Kind kind : Kind.values()) {
      assertTrue(!layout.gives(kind) || usable.containsKey(kind), kind + " in " + usable);
    }
  }

  @Test
  void threeLinksMeetAtTheirVirtualHinge() {
    Inference.Concurrent step = (Inference.Concurrent) last(onLinks(-1, -1, -1, 5));
    assertEquals(Kind.INSTANTANEOUS, step.kind());
    assertEquals(0, step.joint().centre().minus(new Point(2, 2)).length(), 1e-9);
  }

  @Test
  void parallelLinksSwayOnlyIfTheyAreEqual() {
    assertEquals(Kind.MECHANISM, ((Inference.Concurrent) last(onLinks(0, -1, -1, 4))).kind());
    assertEquals(Kind.INSTANTANEOUS, ((Inference.Concurrent) last(onLinks(0, -1, -2, 4))).kind());
  }

  @Test
  void aMechanismKeepsItsLengthsAndItsPinsThroughTheSwing() {
    Model model = onLinks(0, -1, -1, 4);
    List<Map<String, Point>> poses = Motion.of(model, Kind.MECHANISM);
    assertEquals(model.nodes(), poses.get(Motion.STEPS));
    assertNotEquals(
        Math.signum(poses.get(0).get("A").x()),
        Math.signum(poses.get(2 * Motion.STEPS).get("A").x()));
    assertTrue(poses.get(0).get("A").length() > 0.3);
    for (Map<String, Point> pose : poses) {
      for (Member member : model.members().values()) {
        double length = pose.get(member.to()).minus(pose.get(member.from())).length();
        assertEquals(model.length(member), length, 1e-7);
      }
      assertEquals(0, pose.get("D").minus(model.node("D")).length(), 1e-7);
    }
  }

  private static Inference last(Model model) {
    List<Inference> steps = Composition.of(model).orElseThrow().steps();
    return steps.get(steps.size() - 1);
  }

  /** A beam on three links, whose feet are at (left, outer), (2, middle) and (right, outer). */
  private static Model onLinks(int left, int outer, int middle, int right) {
    return ModelJson.read(
        Documents.parse(
            "links.yaml",
            """
            nodes: {A: [0, 0], B: [2, 0], C: [4, 0], D: [%s, %s], E: [2, %s], F: [%s, %s]}
            members: {AB: beam, BC: beam, AD: bar, BE: bar, CF: bar}
            supports: {D: pin, E: pin, F: pin}
            """
                .formatted(left, outer, middle, right, outer)));
  }

  private static Model shrunk(Model model) {
    Map<String, Point> nodes = new LinkedHashMap<>(model.nodes());
    nodes.replaceAll((name, at) -> at.plus(new Point(7, -3)).times(1.3e-4));
    return new Model(nodes, model.members(), model.supports(), List.of());
  }
}
