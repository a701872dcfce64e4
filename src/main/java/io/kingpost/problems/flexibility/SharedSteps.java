package io.kingpost.problems.flexibility;

import io.kingpost.figures.Applied;
import io.kingpost.figures.DiagramFigure;
import io.kingpost.figures.Notation;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.flexibility.State;
import io.kingpost.mechanics.flexibility.Term;
import io.kingpost.mechanics.flexibility.VirtualWork;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.working.Notes;
import io.kingpost.problems.working.Prose;
import io.kingpost.problems.working.Symbols;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Writes the steps that the unit-load method and the force method share. */
record SharedSteps(Model model, Notation notation, Notes notes) {
  /** Whether the members bend, so that moment diagrams are drawn and not bar forces. */
  boolean bends() {
    return !Reference.of(model).axial();
  }

  /** A state's diagram, with the loads of a unit state on it, and its reactions. */
  void state(Text lead, State state, String subscript, List<Applied> applied) {
    Quantity quantity = bends() ? Quantity.M : Quantity.N;
    String caption = letter() + (applied.isEmpty() ? "" : "\u0304") + below(subscript);
    notes.illustrate(
        Prose.sentences(lead, reactions(state)),
        size -> DiagramFigure.state(state.primary(), quantity, notation, size, caption, applied));
  }

  /** A state's diagram, as a sentence names it. */
  Text diagram(String subscript, boolean unit) {
    String symbol = (unit ? "\\bar{" + letter() + "}" : letter()) + below(subscript);
    return bends()
        ? Prose.of("the diagram $%s$", " $%s$ 图", symbol)
        : Prose.of("the bar forces $%s$", "轴力 $%s$ 图", symbol);
  }

  private String letter() {
    return bends() ? "M" : notation.symbols() == Notation.Symbols.FQ ? "F" : "N";
  }

  private String below(String subscript) {
    String below = (letter().equals("F") ? "N" : "") + subscript;
    return below.isEmpty() ? "" : "_{" + below + "}";
  }

  /** How the tables are to be read, where there are any. */
  Text rule(List<VirtualWork> sums) {
    Text areas =
        sums.stream().allMatch(sum -> sum.terms(Term.Bending.class).isEmpty())
            ? Text.of("")
            : new Text(
                "Split one diagram into standard areas $A$, and multiply each by the ordinate $y_0$ of the straight unit diagram at its centroid. The product is positive where both lie on the same side.",
                "图乘时将一个图分解为标准图形，面积 $A$ 乘以其形心所对应的单位弯矩图（直线图）的竖标 $y_0$，同侧为正。");
    return Prose.sentences(
        notes.once(areas), notes.once(new Text("Terms that are zero are left out.", "为零的项不列出。")));
  }

  WorkTables tables(VirtualWork work) {
    return new WorkTables(model, notation, work);
  }

  private Text reactions(State state) {
    List<String> stated = new ArrayList<>();
    for (String node : state.primary().model().supports().keySet()) {
      for (Query.Kind kind : List.of(Query.Kind.RX, Query.Kind.RY, Query.Kind.RM)) {
        double value = Sums.clean(state.primary().value(Query.atNode(kind, node)), 1);
        if (value != 0) {
          stated.add(Tex.stated(Symbols.of(kind, node, notation), value, ""));
        }
      }
    }
    return stated.isEmpty()
        ? Text.of("")
        : new Text(
            "The reactions are " + String.join(", ", stated) + ".",
            "支座反力为 " + String.join("，", stated) + "。");
  }
}
