package io.kingpost.problems.working;

import static java.util.Objects.requireNonNull;

import io.kingpost.figures.Notation;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The worked solution of one problem. It finds each value by equilibrium alone, without the solver,
 * and writes only the steps that lead to what is asked.
 */
public final class Working {
  /** One side of a cut, and what each action on it adds to the internal force there. */
  private record Kept(FreeBody body, boolean start, List<Term> terms) {}

  private final Model model;
  private final Notation notation;
  private final Notes notes;
  private final Assembly assembly;
  private final Elimination elimination;
  private final Map<List<Object>, OptionalDouble> derived = new HashMap<>();

  /** Steps are added to {@code notes}. */
  public Working(Model model, Notation notation, Notes notes) {
    this.model = model;
    this.notation = notation;
    this.notes = notes;
    this.assembly = new Assembly(model, notation);
    this.elimination = new Elimination(new Equilibrium(assembly), notes);
  }

  /** Whether every member is a bar, and every load is at a joint. */
  public static boolean isTruss(Model model) {
    return Equilibrium.isTruss(model);
  }

  /** Whether a member is hinged at both ends and not loaded between them. */
  public static boolean isStrut(Model model, Member member) {
    return Assembly.isStrut(model, member);
  }

  /** Writes why each bar that the rules of inspection can find carries no force. */
  public void inspect() {
    elimination.inspect();
  }

  /** How much more work a bar's force would take, so that the easiest can be found first. */
  public double effort(Member bar) {
    return elimination.effort(List.of(Term.of(Symbols.barForce(bar, notation))));
  }

  /**
   * Writes the steps to a result, and returns it. Where equilibrium is not enough, nothing is
   * written.
   *
   * @param symbol the result's symbol, in TeX
   * @param section the letter of the point at which a member is cut
   */
  public OptionalDouble derive(Query query, String symbol, String section) {
    return derived.computeIfAbsent(List.of(query, symbol), unused -> work(query, symbol, section));
  }

  private OptionalDouble work(Query query, String symbol, String section) {
    if (query.kind().isReaction()) {
      return reaction(query, symbol);
    }
    if (!query.kind().isInternalForce()) {
      return OptionalDouble.empty();
    }
    Place.OnMember place = (Place.OnMember) query.place();
    Member member = model.member(place.member());
    if (query.kind() == Query.Kind.N && assembly.isStrut(member)) {
      Unknown force = Symbols.barForce(member, notation);
      Text reason =
          Prose.of("%s carries the same force all along.", "%s 杆的轴力沿杆长不变。", member.name());
      return restated(reason, symbol, "kN", List.of(Term.of(force)));
    }
    return cut(query, member, place.at(), symbol, section);
  }

  private OptionalDouble reaction(Query query, String symbol) {
    String node = ((Place.AtNode) query.place()).node();
    List<Term> terms =
        Restraint.of(requireNonNull(model.supports().get(node))).stream()
            .map(restraint -> restraint.action(model))
            .map(
                action ->
                    query.kind() == Query.Kind.RM
                        ? action.about(model.node(node))
                        : action.along(query.kind() == Query.Kind.RX ? FreeBody.X : FreeBody.Y))
            .filter(term -> term.product() != 0)
            .toList();
    Text reason =
        terms.isEmpty()
            ? Prose.of("The support at %s does not resist this movement.", "支座 %s 不约束该方向的位移。", node)
            : Prose.of("Resolve the reaction at %s.", "分解支座 %s 的反力。", node);
    return restated(reason, symbol, Symbols.unit(query.kind()), terms);
  }

  /** Finds the terms, and adds them up in a step of its own unless they are the result itself. */
  private OptionalDouble restated(Text reason, String symbol, String unit, List<Term> terms) {
    if (!Double.isFinite(elimination.effort(terms))) {
      return OptionalDouble.empty();
    }
    List<Term> known = elimination.resolve(terms);
    if (!Term.written(terms).equals(symbol)) {
      notes.write(Prose.paragraphs(reason, summed(symbol, unit, known)));
    }
    return OptionalDouble.of(Term.total(known));
  }

  /** Cuts the member, and keeps the side that takes less work. */
  private OptionalDouble cut(Query query, Member member, double at, String symbol, String letter) {
    List<Kept> sides = new ArrayList<>();
    for (boolean toHinges : assembly.isRigid() ? List.of(false) : List.of(false, true)) {
      for (boolean start : List.of(true, false)) {
        assembly
            .beside(member, Stretch.beside(at, query.side(), model.length(member), start), toHinges)
            .ifPresent(
                body -> sides.add(new Kept(body, start, effect(query, member, at, body, start))));
      }
    }
    Optional<Kept> easiest =
        sides.stream()
            .filter(side -> Double.isFinite(elimination.effort(side.terms)))
            .min(
                Comparator.comparingDouble(
                    side -> elimination.effort(side.terms) + 0.01 * side.body.nodes.size()));
    if (easiest.isEmpty()) {
      return OptionalDouble.empty();
    }
    Kept kept = easiest.get();
    List<Term> known = elimination.resolve(kept.terms);
    Quantity wanted = Quantity.valueOf(query.kind().name());
    Sketch.Cut cut = new Sketch.Cut(member, at, kept.start, letter, wanted, symbol);
    Sketch sketch = elimination.sketch(kept.body, wanted == Quantity.N);
    notes.illustrate(
        Prose.paragraphs(
            Prose.sentences(taken(cut, query.side(), kept.body), rule(cut)),
            summed(symbol, Symbols.unit(query.kind()), known)),
        size -> sketch.with(cut, notation).draw(size));
    return OptionalDouble.of(Term.total(known));
  }

  private List<Term> effect(Query query, Member member, double at, FreeBody body, boolean start) {
    Point axis = model.direction(member);
    List<Term> terms =
        switch (query.kind()) {
          case N -> body.along(axis);
          case V -> body.along(axis.normal().times(-1));
          default -> body.about(model.pointAt(member, at));
        };
    return terms.stream().map(term -> term.component(Factor.of(start ? -1 : 1))).toList();
  }

  private Text taken(Sketch.Cut cut, Side side, FreeBody body) {
    Member member = cut.member();
    String name = body.name(Map.of(cut.letter(), model.pointAt(member, cut.at())));
    Text where =
        side == Side.UNSAID || member.touches(cut.letter())
            ? Prose.of("at %s", "%s 处", cut.letter())
            : Prose.of(
                "at %s, on the side towards %s,",
                "%s 处靠 %s 的一侧", cut.letter(), side == Side.BEFORE ? member.from() : member.to());
    Text kept =
        name.equals(cut.letter())
            ? Prose.of("joint %s", "结点 %s ", cut.letter())
            : Prose.of("part %s", " %s 部分", name);
    return Prose.of(
        "Cut %s %s and take %s.", "在 %2$s截开 %1$s，取%3$s为隔离体。", member.name(), where, kept);
  }

  /** How the forces on this side add up to the internal force, with the sense that counts plus. */
  private Text rule(Sketch.Cut cut) {
    Point out = model.direction(cut.member()).times(cut.start() ? 1 : -1);
    return switch (cut.wanted()) {
      case N ->
          Prose.of(
              "Add the forces along the member, %s positive.",
              "轴力等于各力沿杆轴的投影之和，以 %s 为正。", Prose.arrow(out.times(-1)));
      case V ->
          Prose.of(
              "Add the forces across the member, %s positive.",
              "剪力等于各力垂直于杆轴的投影之和，以 %s 为正。", Prose.arrow(out.normal()));
      case M ->
          Prose.of(
              "Add the moments about %s, %s positive.",
              "弯矩等于各力对 %s 点的力矩之和，以%s为正。",
              cut.letter(),
              cut.start() ? new Text("clockwise", "顺时针") : new Text("anticlockwise", "逆时针"));
    };
  }

  private static Text summed(String symbol, String unit, List<Term> known) {
    String sum = Term.written(known);
    String value = Tex.number(Term.total(known));
    String chain = sum.equals(value) ? value : sum + " = " + value;
    return Text.of("$" + symbol + " = " + chain + "$" + (value.equals("0") ? "" : Tex.after(unit)));
  }
}
