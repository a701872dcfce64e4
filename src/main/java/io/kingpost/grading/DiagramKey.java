package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.diagram.Arc;
import io.kingpost.grading.diagram.Axis;
import io.kingpost.grading.diagram.Curve;
import io.kingpost.grading.diagram.Marking;
import io.kingpost.grading.diagram.Profile;
import io.kingpost.grading.diagram.Remarks;
import io.kingpost.grading.diagram.Sketch;
import io.kingpost.mechanics.Diagram;
import io.kingpost.text.Text;
import java.util.List;
import java.util.function.Function;

/**
 * A diagram to be drawn along members.
 *
 * @param quantity {@code N}, {@code V} or {@code M} for a model's own force diagram, and another
 *     word otherwise
 * @param qualitative whether only the shape counts, at any scale
 * @param peak the size of the largest ordinate, or of a typical one where all are zero
 */
public record DiagramKey(
    String quantity, String unit, boolean qualitative, double peak, List<Profile> profiles)
    implements Key {
  private static final double NOISE = 1e-9;

  /**
   * The key for any piecewise polynomials.
   *
   * @param diagrams the true diagram along a member, by its name
   * @param scale a size typical of the problem, by which rounding errors are told from values
   */
  public static DiagramKey of(
      String quantity,
      String unit,
      boolean qualitative,
      List<Axis> axes,
      Function<String, Diagram> diagrams,
      double scale) {
    List<Profile> profiles =
        axes.stream()
            .map(axis -> Profile.of(axis, diagrams.apply(axis.name()), NOISE * scale))
            .toList();
    double peak = Sketch.of(profiles).peak();
    return new DiagramKey(
        quantity, unit, qualitative, peak > 0 ? peak : scale > 0 ? scale : 1, profiles);
  }

  /** The same question with other diagrams for its answer, such as those of a mistake. */
  public DiagramKey with(Function<String, Diagram> diagrams) {
    List<Axis> axes = profiles.stream().map(Profile::axis).toList();
    return of(quantity, unit, qualitative, axes, diagrams, peak);
  }

  /** The same question with every sign of its answer reversed. */
  public DiagramKey negated() {
    return new DiagramKey(
        quantity, unit, qualitative, peak, profiles.stream().map(Profile::negated).toList());
  }

  /** Its answer, as if a student had drawn it. */
  public Sketch sketch() {
    return Sketch.of(profiles);
  }

  @Override
  public String kind() {
    return "diagram";
  }

  @Override
  public void describe(ObjectNode part) {
    part.put("quantity", quantity).put("unit", unit).put("qualitative", qualitative);
    ArrayNode members = part.putArray("members");
    profiles.forEach(profile -> profile.axis().addTo(members));
  }

  /** Reads an answer once, to be tried against several keys of the same members. */
  public Sketch read(JsonNode given) {
    return Sketch.read(given, profiles, unit);
  }

  /** Whether a drawing is right in every feature. */
  public boolean accepts(Sketch sketch) {
    return sketch.fault() == null && Marking.isRight(this, sketch);
  }

  @Override
  public Mark mark(JsonNode given) {
    Sketch sketch = read(given);
    Text fault = sketch.fault();
    if (fault != null) {
      return new Mark.Unreadable(fault);
    }
    if (sketch.isBlank()) {
      return new Mark.Blank();
    }
    Marking marking = Marking.of(this, sketch);
    double credit = marking.credit();
    boolean reversed = credit < 1 && accepts(sketch.negated());
    return new Mark.Graded(credit, reversed ? List.of(Remarks.REVERSED) : marking.remarks());
  }

  /** A curved segment also has its {@code middle} value, so that a page can draw it truly. */
  @Override
  public JsonNode answer() {
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    for (Profile profile : profiles) {
      ArrayNode segments = answer.putArray(profile.axis().name());
      for (Arc arc : profile.arcs()) {
        ObjectNode json = arc.segment().addTo(segments);
        if (arc.segment().curve() != Curve.STRAIGHT) {
          json.put("middle", arc.middle());
        }
      }
    }
    return answer;
  }

  @Override
  public Text explain(String remark) {
    return Remarks.explain(remark, profiles);
  }
}
