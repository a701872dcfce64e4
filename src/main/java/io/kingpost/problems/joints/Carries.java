package io.kingpost.problems.joints;

import static java.util.stream.Collectors.joining;

import io.kingpost.mechanics.stiffness.End;
import io.kingpost.mechanics.stiffness.Frame;
import io.kingpost.mechanics.stiffness.SlopeDeflection.Linear;
import io.kingpost.problems.joints.Wanted.Kind;
import io.kingpost.problems.mistakes.Carry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Builds the way in which a value follows from the student's own earlier answers. */
final class Carries {
  private final Analysis analysis;
  private final Frame frame;
  private final Wanted wanted;
  private final Map<Wanted, String> earlier;
  private final Map<String, String> parts = new HashMap<>();
  private final Map<String, Double> givens = new HashMap<>();

  private Carries(Analysis analysis, Wanted wanted, Map<Wanted, String> earlier) {
    this.analysis = analysis;
    this.frame = analysis.frame();
    this.wanted = wanted;
    this.earlier = earlier;
  }

  /** {@code earlier} holds the id of the part that asked for each earlier value. */
  static List<Carry> of(Analysis analysis, Wanted wanted, Map<Wanted, String> earlier) {
    Carries carries = new Carries(analysis, wanted, earlier);
    return carries
        .formula()
        .filter(formula -> !carries.parts.isEmpty())
        .map(
            formula ->
                new Carry(
                    List.of(formula), new TreeMap<>(carries.parts), new TreeMap<>(carries.givens)))
        .stream()
        .toList();
  }

  private Optional<String> formula() {
    boolean oneJoint = frame.joints().turning().size() == 1 && frame.sways().isEmpty();
    if (wanted.kind() == Kind.UNBALANCED) {
      return Optional.of(unbalanced(wanted.name()));
    }
    if (wanted.kind() == Kind.ROTATION && oneJoint) {
      double stiffness = analysis.equations().equations().get(0).coefficients().get(0);
      return Optional.of("-(" + unbalanced(wanted.name()) + ") / " + given(stiffness));
    }
    if (wanted.kind() != Kind.MOMENT) {
      return Optional.empty();
    }
    End end = wanted.end(frame);
    if (wanted.method() == Method.SLOPE_DEFLECTION) {
      return Optional.of(substituted(end));
    }
    if (!frame.sways().isEmpty()) {
      return corrected(end);
    }
    return oneJoint ? distributed(end) : Optional.empty();
  }

  private String unbalanced(String joint) {
    return frame.joints().at(joint).stream()
            .map(end -> value(Kind.FIXED_END, end.name()))
            .collect(joining(" + "))
        + " - "
        + given(frame.couple(joint));
  }

  private String substituted(End end) {
    Linear moment = analysis.equations().expression(end);
    List<String> terms = new ArrayList<>(List.of(value(Kind.FIXED_END, end.name())));
    List<String> joints = frame.joints().turning();
    for (int i = 0; i < moment.coefficients().size(); i++) {
      if (moment.coefficients().get(i) != 0) {
        String unknown =
            i < joints.size()
                ? value(Kind.ROTATION, joints.get(i))
                : value(Kind.SWAY, frame.sways().get(i - joints.size()).node());
        terms.add(given(moment.coefficients().get(i)) + " * " + unknown);
      }
    }
    return String.join(" + ", terms);
  }

  private Optional<String> distributed(End end) {
    End turned = frame.joints().turns(end) ? end : end.other();
    if (!frame.joints().turns(turned)) {
      return Optional.empty();
    }
    String joint = turned.near();
    boolean asked = earlier.containsKey(new Wanted(wanted.method(), Kind.UNBALANCED, joint));
    return Optional.of(
        "%s - %s * %s * (%s)"
            .formatted(
                value(Kind.FIXED_END, end.name()),
                turned.equals(end) ? "1" : value(Kind.CARRY_OVER, turned.name()),
                value(Kind.FACTOR, turned.name()),
                asked ? value(Kind.UNBALANCED, joint) : unbalanced(joint)));
  }

  /** The sway's moments are in proportion to the prop's force. */
  private Optional<String> corrected(End end) {
    double propped = analysis.equations().proppedMoment(end);
    return earlier.keySet().stream()
        .filter(prop -> prop.kind() == Kind.PROP && analysis.value(prop) != 0)
        .findFirst()
        .map(
            prop ->
                "%s + %s * %s"
                    .formatted(
                        given(propped),
                        given((analysis.value(wanted) - propped) / analysis.value(prop)),
                        value(Kind.PROP, prop.name())));
  }

  /** The name of a value: the student's own if it was asked for, and otherwise the right one. */
  private String value(Kind kind, String name) {
    Wanted value = new Wanted(wanted.method(), kind, name);
    String part = earlier.get(value);
    if (part == null) {
      return given(analysis.raw(value));
    }
    String symbol = "x" + (parts.size() + 1);
    parts.put(symbol, part);
    return symbol;
  }

  private String given(double value) {
    String symbol = "g" + (givens.size() + 1);
    givens.put(symbol, value);
    return symbol;
  }
}
