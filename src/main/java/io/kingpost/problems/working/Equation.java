package io.kingpost.problems.working;

import io.kingpost.mechanics.Model;
import io.kingpost.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Terms that add up to zero.
 *
 * @param reason which body is taken, and which condition of its equilibrium
 * @param effort how much a student would rather avoid it, where a plain equation is 1
 */
record Equation(Supplier<Text> reason, List<Term> terms, Set<Unknown> unknowns, double effort) {
  static Equation of(Supplier<Text> reason, List<Term> terms, double effort) {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    for (Term term : terms) {
      if (term.unknown() != null) {
        unknowns.add(term.unknown());
      }
    }
    return new Equation(reason, terms, unknowns, effort + 0.05 * terms.size());
  }

  /** The sums of forces along x and y. */
  static List<Equation> forces(Supplier<Text> name, FreeBody body) {
    return List.of(
        of(() -> condition(name.get(), "F_x"), body.along(FreeBody.X), 1),
        of(() -> condition(name.get(), "F_y"), body.along(FreeBody.Y), 1));
  }

  /** The sum of moments about a node. */
  static Equation moments(Supplier<Text> name, FreeBody body, Model model, String node) {
    return of(() -> condition(name.get(), "M_{" + node + "}"), body.about(model.node(node)), 1);
  }

  private static Text condition(Text body, String sum) {
    String condition = "$\\sum " + sum + " = 0$";
    return new Text(body.en() + ", " + condition, body.zh() + "，由 " + condition);
  }

  Equation harder(double extra) {
    return new Equation(reason, terms, unknowns, effort + extra);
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

  /** The reason and the equation, with the values found so far put in. */
  Text written(Map<Unknown, Double> found) {
    Text why = reason.get();
    String sum = "$" + Term.written(given(found)) + " = 0$";
    return new Text(why.en() + ": " + sum, why.zh() + "：" + sum);
  }
}
