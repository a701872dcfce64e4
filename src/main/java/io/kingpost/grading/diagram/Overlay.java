package io.kingpost.grading.diagram;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.DiagramKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A class's drawings, carried over to one example although each had other numbers. An ordinate that
 * is right, or right but for its sign, lands on the example's own. Any other is scaled by the two
 * keys' peaks, and rounded so that like strokes can be counted together. The size of the whole thus
 * has a bound that does not depend on the size of the class.
 */
public final class Overlay {
  private static final int STEPS_TO_PEAK = 10;
  private static final int MOST_STEPS = 14;
  private static final int MOST_STROKES_IN_A_SPAN = 60;

  private final DiagramKey example;
  private final List<List<Map<Segment, Integer>>> strokes = new ArrayList<>();
  private int drawings;

  public Overlay(DiagramKey example) {
    this.example = example;
    for (Profile profile : example.profiles()) {
      List<Map<Segment, Integer>> spans = new ArrayList<>();
      for (int index = 0; index < profile.spans(); index++) {
        spans.add(new LinkedHashMap<>());
      }
      strokes.add(spans);
    }
  }

  /** Takes an answer, with the key of the student who gave it. */
  public void add(JsonNode given, DiagramKey key) {
    Sketch sketch = key.read(given);
    if (sketch.fault() != null || key.profiles().size() != strokes.size()) {
      return;
    }
    drawings++;
    Gauge gauge = Gauge.of(key.qualitative(), key.peak(), sketch);
    // A shape has no values to be right or wrong, so it is judged as a whole.
    int whole =
        !key.qualitative() ? 0 : key.accepts(sketch) ? 1 : key.accepts(sketch.negated()) ? -1 : 0;
    for (int member = 0; member < strokes.size(); member++) {
      Profile own = key.profiles().get(member);
      Profile shown = example.profiles().get(member);
      for (int index = 0; index < shown.spans(); index++) {
        Segment model = shown.span(index);
        Span span = Span.of(own, index * own.spans() / shown.spans(), sketch);
        if (span.isDrawn()) {
          Segment truth = span.truth();
          double start = span.start(gauge.ratio());
          double end = span.end(gauge.ratio());
          Segment stroke =
              new Segment(
                  model.from(),
                  model.to(),
                  whole != 0
                      ? whole * model.start() + 0.0
                      : carried(gauge, start, truth.start(), model.start()),
                  whole != 0
                      ? whole * model.end() + 0.0
                      : carried(gauge, end, truth.end(), model.end()),
                  span.hasRightCurve() ? model.curve() : span.curve());
          strokes.get(member).get(index).merge(stroke, 1, Integer::sum);
        }
      }
    }
  }

  private double carried(Gauge gauge, double drawn, double truth, double shown) {
    if (!gauge.qualitative() && gauge.isNear(drawn, truth)) {
      return shown;
    }
    if (!gauge.qualitative() && gauge.isNear(-drawn, truth)) {
      return 0 - shown;
    }
    long steps = Math.round(STEPS_TO_PEAK * drawn / gauge.drawnPeak());
    return Arcs.tidy(
        example.peak() * Math.max(-MOST_STEPS, Math.min(MOST_STEPS, steps)) / STEPS_TO_PEAK);
  }

  /** Adds the number of {@code drawings}, and each member's commonest {@code strokes}. */
  public void describe(ObjectNode count) {
    ObjectNode members = count.put("drawings", drawings).putObject("strokes");
    for (int member = 0; member < strokes.size(); member++) {
      ArrayNode list = members.putArray(example.profiles().get(member).axis().name());
      for (Map<Segment, Integer> span : strokes.get(member)) {
        span.entrySet().stream()
            .sorted(Map.Entry.<Segment, Integer>comparingByValue().reversed())
            .limit(MOST_STROKES_IN_A_SPAN)
            .forEachOrdered(stroke -> stroke.getKey().addTo(list).put("count", stroke.getValue()));
      }
    }
  }
}
