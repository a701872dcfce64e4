package io.kingpost.problems.working;

import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a short way through a set of equations to each unknown, and writes down the steps. */
final class Elimination {
  /** One equation that gives one unknown, or two that give two. */
  private record Step(List<Equation> equations, List<Unknown> gives, double effort) {}

  private final List<Equation> equations;
  private final List<Text> written;
  private final Map<Unknown, Step> plan = new HashMap<>();
  private final Map<Unknown, Double> found = new HashMap<>();

  /** Steps are added to {@code written}, each of them once. */
  Elimination(List<Equation> equations, List<Text> written) {
    this.equations = equations;
    this.written = written;
  }

  /** The work needed to find the unknowns in these terms: infinite if equilibrium cannot. */
  double effort(List<Term> terms) {
    double effort = 0.1 * terms.size();
    for (Term term : terms) {
      Unknown unknown = term.unknown();
      if (unknown != null && !found.containsKey(unknown)) {
        effort += planned(unknown).map(Step::effort).orElse(Double.POSITIVE_INFINITY);
      }
    }
    return effort;
  }

  /** The terms in numbers alone, once the steps to their unknowns are written. */
  List<Term> resolve(List<Term> terms) {
    for (Term term : terms) {
      if (term.unknown() != null) {
        write(term.unknown());
      }
    }
    // What is now known costs nothing more, which may open a shorter way to the rest.
    plan.keySet().retainAll(found.keySet());
    plan.replaceAll((unknown, step) -> new Step(step.equations(), step.gives(), 0));
    return terms.stream().map(term -> term.given(found)).toList();
  }

  private Optional<Step> planned(Unknown unknown) {
    while (!plan.containsKey(unknown)) {
      Optional<Step> next = easiestSingle().or(this::easiestPair);
      if (next.isEmpty()) {
        return next;
      }
      next.get().gives().forEach(given -> plan.put(given, next.get()));
    }
    return Optional.ofNullable(plan.get(unknown));
  }

  private Optional<Step> easiestSingle() {
    Step best = null;
    for (Equation equation : equations) {
      List<Unknown> open = open(equation);
      if (open.size() == 1 && (best == null || effort(equation) < best.effort() - 1e-9)) {
        best = new Step(List.of(equation), open, effort(equation));
      }
    }
    return Optional.ofNullable(best);
  }

  private Optional<Step> easiestPair() {
    List<Equation> doubles = equations.stream().filter(one -> open(one).size() == 2).toList();
    List<Step> pairs = new ArrayList<>();
    for (Equation first : doubles) {
      List<Unknown> open = open(first);
      for (Equation second : doubles) {
        if (open.containsAll(open(second)) && Math.abs(determinant(first, second, open)) > 1e-6) {
          pairs.add(new Step(List.of(first, second), open, effort(first) + effort(second)));
        }
      }
    }
    return pairs.stream().min(Comparator.comparingDouble(Step::effort));
  }

  private List<Unknown> open(Equation equation) {
    List<Unknown> open = new ArrayList<>(equation.unknowns());
    open.removeIf(plan::containsKey);
    return open;
  }

  private double effort(Equation equation) {
    double effort = equation.effort();
    for (Unknown unknown : equation.unknowns()) {
      Step step = plan.get(unknown);
      effort += step == null ? 0 : step.effort();
    }
    return effort;
  }

  private void write(Unknown unknown) {
    if (found.containsKey(unknown)) {
      return;
    }
    Step step = planned(unknown).orElseThrow();
    step.equations().stream()
        .flatMap(equation -> equation.unknowns().stream())
        .filter(needed -> !step.gives().contains(needed))
        .forEach(this::write);
    if (step.gives().size() == 1) {
      writeSingle(step.equations().get(0), unknown);
    } else {
      writePair(step.equations().get(0), step.equations().get(1), step.gives());
    }
  }

  private void writeSingle(Equation equation, Unknown unknown) {
    Text sum = equation.written(found);
    double value = 0 - Term.total(equation.given(found)) / equation.coefficient(unknown);
    found.put(unknown, value);
    String result = unknown.stated(value);
    written.add(
        sum.en().endsWith("$" + unknown.symbol() + " = 0$")
            ? new Text(sum.en() + ".", sum.zh() + "。")
            : new Text(sum.en() + ", so " + result + ".", sum.zh() + "，得 " + result + "。"));
  }

  private void writePair(Equation first, Equation second, List<Unknown> pair) {
    Text one = first.written(found);
    Text other = second.written(found);
    double c = Term.total(first.given(found));
    double d = Term.total(second.given(found));
    List<String> results = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Unknown wanted = pair.get(i);
      Unknown removed = pair.get(1 - i);
      List<Term> crossed =
          List.of(Term.of(d, first.coefficient(removed)), Term.of(-c, second.coefficient(removed)));
      double value = Term.total(crossed) / determinant(first, second, List.of(wanted, removed));
      found.put(wanted, value);
      results.add(wanted.stated(value));
    }
    written.add(
        new Text(
            one.en()
                + ". "
                + other.en()
                + ". Together they give "
                + String.join(" and ", results)
                + ".",
            one.zh() + "；" + other.zh() + "。联立解得 " + String.join("，", results) + "。"));
  }

  private static double determinant(Equation first, Equation second, List<Unknown> pair) {
    return first.coefficient(pair.get(0)) * second.coefficient(pair.get(1))
        - first.coefficient(pair.get(1)) * second.coefficient(pair.get(0));
  }
}
