package io.kingpost.problems;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.DiagramKey;
import io.kingpost.grading.diagram.Arc;
import io.kingpost.grading.diagram.Profile;
import io.kingpost.grading.diagram.Segment;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solution;
import io.kingpost.problems.expression.Tex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Examines the key of a diagram. */
final class DiagramAudit {
  private static final int TYPED_FIGURES = 3;
  private static final double AGREEMENT = 1e-6;

  private DiagramAudit() {}

  /** What is wrong with it, to follow the words "the key of" and the part's id. */
  static Optional<String> fault(DiagramKey key, Supplier<Solution> published) {
    if (!key.accepts(key.read(asOnAPhone(key)))) {
      return Optional.of("cannot be drawn at the sections that a phone offers");
    }
    if (!List.of("N", "V", "M").contains(key.quantity())) {
      return Optional.empty();
    }
    Query.Kind kind = Query.Kind.valueOf(key.quantity());
    for (Profile profile : key.profiles()) {
      String member = profile.axis().name();
      for (Arc arc : profile.arcs()) {
        Segment drawn = arc.segment();
        double middle = (drawn.from() + drawn.to()) / 2;
        for (Map.Entry<Query, Double> ordinate :
            List.of(
                Map.entry(Query.onMember(kind, member, drawn.from(), Side.AFTER), drawn.start()),
                Map.entry(Query.onMember(kind, member, middle, Side.UNSAID), arc.middle()),
                Map.entry(Query.onMember(kind, member, drawn.to(), Side.BEFORE), drawn.end()))) {
          double value = published.get().value(ordinate.getKey());
          if (Math.abs(value - ordinate.getValue()) > AGREEMENT * key.peak()) {
            return Optional.of("is not " + ordinate.getKey() + " of the problem's model");
          }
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
