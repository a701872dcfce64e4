package io.kingpost.problems;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.DiagramKey;
import io.kingpost.grading.diagram.Arc;
import io.kingpost.grading.diagram.Profile;
import io.kingpost.grading.diagram.Segment;
import io.kingpost.input.Documents;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import io.kingpost.problems.expression.Tex;
import java.util.List;
import java.util.Optional;

/** Examines the key of a diagram. */
final class DiagramAudit {
  private static final int TYPED_FIGURES = 3;
  private static final double AGREEMENT = 1e-6;

  private DiagramAudit() {}

  /** What is wrong with it, to follow the words "the key of" and the part's id. */
  static Optional<String> fault(DiagramKey key, Problem problem) {
    if (!key.accepts(key.read(asOnAPhone(key)))) {
      return Optional.of("cannot be drawn at the sections that a phone offers");
    }
    if (!List.of("N", "V", "M").contains(key.quantity())) {
      return Optional.empty();
    }
    Solution published =
        Solver.solve(
            ModelJson.read(Documents.parse(problem.template(), String.valueOf(problem.model()))));
    for (Profile profile : key.profiles()) {
      for (Arc arc : profile.arcs()) {
        double at = (arc.segment().from() + arc.segment().to()) / 2;
        Query query =
            Query.onMember(
                Query.Kind.valueOf(key.quantity()), profile.axis().name(), at, Side.UNSAID);
        if (Math.abs(published.value(query) - arc.middle()) > AGREEMENT * key.peak()) {
          return Optional.of("is not " + query + " of the problem's model");
        }
      }
    }
    return Optional.empty();
  }

  /** One segment for each span, with its ordinates typed to a few figures. */
  private static ObjectNode asOnAPhone(DiagramKey key) {
    ObjectNode drawing = JsonNodeFactory.instance.objectNode();
    for (Profile profile : key.profiles()) {
      ArrayNode segments = drawing.putArray(profile.axis().name());
      for (int index = 0; index < profile.spans(); index++) {
        Segment span = profile.span(index);
        new Segment(span.from(), span.to(), typed(span.start()), typed(span.end()), span.curve())
            .addTo(segments);
      }
    }
    return drawing;
  }

  private static double typed(double value) {
    return Double.parseDouble(Tex.number(value, TYPED_FIGURES));
  }
}
