package io.kingpost.problems.working;

import static java.util.Objects.requireNonNull;

import io.kingpost.figures.Notation;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Support;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The worked solution of one problem. It finds each value by equilibrium alone, without the solver,
 * and writes only the steps that lead to what is asked.
 */
public final class Working {
  private final Model model;
  private final Notation notation;
  private final List<Text> steps;
  private final Elimination elimination;

  /** Steps are added to {@code steps}. */
  public Working(Model model, Notation notation, List<Text> steps) {
    this.model = model;
    this.notation = notation;
    this.steps = steps;
    this.elimination = new Elimination(Equilibrium.of(model, notation), steps);
  }

  /** Whether every member is a bar, and every load is at a joint. */
  public static boolean isTruss(Model model) {
    return Equilibrium.isTruss(model);
  }

  /** The signs that the equations use. */
  private Text signs() {
    boolean truss = isTruss(model);
    return new Text(
        "Take right, up and anticlockwise as positive."
            + (truss ? " Assume that every bar is in tension." : ""),
        "力以向右、向上为正，力矩以逆时针为正。" + (truss ? "各杆均先假设受拉。" : ""));
  }

  /**
   * Writes the steps to a result, and returns it. Where equilibrium is not enough, nothing is
   * written.
   *
   * @param symbol the result's symbol, in TeX
   * @param section the letter of the point at which a member is cut
   */
  public OptionalDouble derive(Query query, String symbol, String section) {
    Unknown result = new Unknown(symbol, Symbols.unit(query.kind()));
    if (query.kind().isReaction()) {
      return reaction(query, result);
    }
    if (!query.kind().isInternalForce()) {
      return OptionalDouble.empty();
    }
    Place.OnMember place = (Place.OnMember) query.place();
    Member member = model.member(place.member());
    if (query.kind() == Query.Kind.N && Equilibrium.isTruss(model)) {
      return total(List.of(Term.of(Symbols.barForce(member, notation))));
    }
    return cut(query, member, place.at(), result, section);
  }

  private OptionalDouble reaction(Query query, Unknown result) {
    String node = ((Place.AtNode) query.place()).node();
    Support support = requireNonNull(model.supports().get(node));
    FreeBody body = new FreeBody(Set.of(node), FreeBody.reactions(model, support));
    List<Term> terms =
        query.kind() == Query.Kind.RM
            ? body.about(model.node(node))
            : body.along(query.kind() == Query.Kind.RX ? FreeBody.X : FreeBody.Y);
    if (terms.equals(List.of(Term.of(result)))) {
      return total(terms);
    }
    Text reason = new Text("Resolve the reaction at " + node, "分解支座 " + node + " 的反力");
    return summed(reason, result, terms);
  }

  /** Cuts the member, and keeps the side that takes less work. */
  private OptionalDouble cut(Query query, Member member, double at, Unknown result, String letter) {
    record Kept(FreeBody body, List<Term> terms) {}
    List<Kept> sides = new ArrayList<>();
    for (boolean start : List.of(true, false)) {
      FreeBody.beside(model, member, at, query.side(), start)
          .ifPresent(body -> sides.add(new Kept(body, effect(query, member, at, body, start))));
    }
    return sides.stream()
        .min(Comparator.comparingDouble(side -> elimination.effort(side.terms())))
        .map(side -> summed(kept(member, letter, side.body()), result, side.terms()))
        .orElse(OptionalDouble.empty());
  }

  /** What each action on one side of a cut adds to the internal force there. */
  private List<Term> effect(Query query, Member member, double at, FreeBody body, boolean start) {
    Point axis = model.direction(member);
    List<Term> terms =
        switch (query.kind()) {
          case N -> body.along(axis);
          case V -> body.along(axis.normal().times(-1));
          default -> body.about(model.pointAt(member, at));
        };
    return terms.stream().map(term -> term.component(start ? -1 : 1)).toList();
  }

  private Text kept(Member member, String letter, FreeBody body) {
    Set<String> nodes = new HashSet<>(body.nodes());
    nodes.add(letter);
    String name = new FreeBody(nodes, List.of()).name();
    boolean joint = nodes.size() == 1;
    return new Text(
        "Cut %s at %s and keep %s %s"
            .formatted(member.name(), letter, joint ? "joint" : "part", name),
        "在 %s 处截开 %s，取%s"
            .formatted(letter, member.name(), joint ? "结点 " + name : " " + name + " 部分"));
  }

  private OptionalDouble total(List<Term> terms) {
    if (!Double.isFinite(elimination.effort(terms))) {
      return OptionalDouble.empty();
    }
    if (!steps.contains(signs())) {
      steps.add(signs());
    }
    return OptionalDouble.of(Term.total(elimination.resolve(terms)));
  }

  private OptionalDouble summed(Text reason, Unknown result, List<Term> terms) {
    OptionalDouble total = total(terms);
    if (total.isPresent()) {
      String sum = Term.written(elimination.resolve(terms));
      String value = Tex.number(total.getAsDouble());
      String line =
          "$%s = %s$%s"
              .formatted(
                  result.symbol(),
                  sum.equals(value) ? value : sum + " = " + value,
                  Tex.after(result.unit()));
      Text step = new Text(reason.en() + ": " + line + ".", reason.zh() + "：" + line + "。");
      if (!steps.contains(step)) {
        steps.add(step);
      }
    }
    return total;
  }
}
