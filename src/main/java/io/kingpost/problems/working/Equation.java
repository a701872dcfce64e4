package io.kingpost.problems.working;

import io.kingpost.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Terms that add up to zero.
 *
 * @param condition which condition of the body's equilibrium it is
 * @param effort how much a student would rather avoid it, where a plain equation is 1
 */
record Equation(
    FreeBody body,
    Supplier<Text> condition,
    List<Term> terms,
    Set<Unknown> unknowns,
    double effort) {
  static Equation of(FreeBody body, Supplier<Text> condition, List<Term> terms) {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    for (Term term : terms) {
      if (term.unknown() != null) {
        unknowns.add(term.unknown());
      }
    }
    return new Equation(body, condition, terms, unknowns, 1 + 0.05 * terms.size());
  }

  /** The sums of forces along x and y. */
  static List<Equation> forces(FreeBody body) {
    return List.of(
        of(body, () -> Text.of("$\\sum F_x = 0$"), body.along(FreeBody.X)),
        of(body, () -> Text.of("$\\sum F_y = 0$"), body.along(FreeBody.Y)));
  }

  /** The sum of moments about a node. */
  static Equation moments(FreeBody body, String node) {
    return of(
        body, () -> Text.of("$\\sum M_{" + node + "} = 0$"), body.about(body.model.node(node)));
  }

  Equation harder(double extra) {
    return new Equation(body, condition, terms, unknowns, effort + extra);
  }

  double coefficient(Unknown unknown) {
    return terms.stream()
        .filter(term -> unknown.equals(term.unknown()))
        .mapToDouble(Term::product)
        .sum();
  }

  List<Term> given(Map<Unknown, Double> found) {
    return terms.stream().map(term -> term.given(found)).toList();
  }

  /** The condition and the equation, with the values found so far put in. */
  Text written(Map<Unknown, Double> found) {
    return Prose.of("%s: $%s = 0$", "%s：$%s = 0$", condition.get(), Term.written(given(found)));
  }
}
