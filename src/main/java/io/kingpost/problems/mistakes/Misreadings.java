package io.kingpost.problems.mistakes;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One student's structure, solved in each wrong way that applies to it. */
public final class Misreadings {
  /** The structure as one rule has it. Its nodes and members keep their names and places. */
  public record Misread(Rule rule, Solution solution) {}

  /** What one rule makes of a result, in the model's units. */
  public record Value(Rule rule, double value) {}

  private final Solution right;
  private final List<Misread> all = new ArrayList<>();

  public Misreadings(Solution right) {
    this.right = right;
    Model model = right.model();
    List<Model> tried = new ArrayList<>(List.of(model));
    for (Rule rule : Rule.values()) {
      List<Model> models = new ArrayList<>(WrongLoads.by(rule, model));
      models.add(WrongJoints.by(rule, model));
      for (Model wrong : models) {
        if (!tried.contains(wrong)) {
          tried.add(wrong);
          solved(wrong).ifPresent(solution -> all.add(new Misread(rule, solution)));
        }
      }
    }
  }

  /** A misread structure need not stand, or have a finite answer. */
  private static Optional<Solution> solved(Model model) {
    try {
      return Solver.solveIfStable(model);
    } catch (BadInput noAnswer) {
      return Optional.empty();
    }
  }

  /** In the order of the rules. */
  public List<Misread> all() {
    return Collections.unmodifiableList(all);
  }

  /** What the rules make of a query, in their order. Some values may be right by chance. */
  public List<Value> of(Query query) {
    List<Value> values = new ArrayList<>(Slips.of(right, query));
    for (Misread misread : all) {
      values.add(new Value(misread.rule(), misread.solution().value(query)));
    }
    values.sort(Comparator.comparing(Value::rule));
    return values;
  }
}
