package io.kingpost.problems.flexibility;

import io.kingpost.figures.DiagramFigure;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.flexibility.ThreeMoment;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Writes the three-moment equation at each support of a continuous beam. */
record ThreeMomentSteps(SharedSteps shared, ThreeMoment method) {
  void write() {
    Reference reference = Reference.of(shared.model());
    spans(reference);
    List<Text> lines = new ArrayList<>();
    List<String> found = new ArrayList<>();
    lines.add(
        new Text(
            "At each support $n$, with span $n$ on its left and sagging positive, $l'_n M_{n-1} + 2 (l'_n + l'_{n+1}) M_n + l'_{n+1} M_{n+1} = -B_n - C_{n+1}$.",
            "对每个支座 $n$（其左为第 $n$ 跨，弯矩以下侧受拉为正）列三弯矩方程 $l'_n M_{n-1} + 2 (l'_n + l'_{n+1}) M_n + l'_{n+1} M_{n+1} = -B_n - C_{n+1}$。"));
    for (int end : List.of(0, method.spans().size())) {
      lines.add(
          method.unknown().contains(end)
              ? Prose.of(
                  "The fixed end %s counts as a further span of no length.",
                  "固定端 %s 视为外接一个跨度为零的虚跨。", method.node(end))
              : Prose.of("By statics, the end support has %s.", "由静力平衡，端支座 %s。", stated(end)));
    }
    for (int support : method.unknown()) {
      List<String> terms = new ArrayList<>();
      for (int near = Math.max(0, support - 1);
          near <= Math.min(method.spans().size(), support + 1);
          near++) {
        double factor = method.factors(support)[near - support + 1] * reference.value();
        double moment = method.moments().get(near);
        terms.add(
            method.unknown().contains(near)
                ? Sums.times(factor, symbol(near))
                : moment == 0 ? "" : Sums.product(factor, moment));
      }
      String equation =
          Sums.sum(terms)
              + " = "
              + Tex.number(Sums.clean(method.loadTerm(support) * reference.value(), 1));
      lines.add(Prose.of("At %s: $%s$", "支座 %s：$%s$", method.node(support), equation));
      found.add(stated(support));
    }
    lines.add(
        new Text("So " + String.join(", ", found) + ".", "解得 " + String.join("，", found) + "。"));
    shared.notes().write(Prose.paragraphs(lines.toArray(Text[]::new)));
  }

  String symbol(int support) {
    return "M_{" + method.node(support) + "}";
  }

  private String stated(int support) {
    return Tex.stated(symbol(support), method.moments().get(support), "kN·m");
  }

  private void spans(Reference reference) {
    List<List<Text>> rows = new ArrayList<>();
    rows.add(
        List.of(
            new Text("Span", "跨"),
            Text.of("$l'$"),
            new Text("Left, $C$", "左端 $C$"),
            new Text("Right, $B$", "右端 $B$")));
    for (ThreeMoment.Span span : method.spans()) {
      double ratio = reference.value() / span.ei();
      rows.add(
          List.of(
              Text.of(span.from() + span.to()),
              Sums.cell(span.length() * ratio),
              Sums.cell(Sums.clean(span.left() * ratio, 1)),
              Sums.cell(Sums.clean(span.right() * ratio, 1))));
    }
    Text lead =
        new Text(
            "Take each span as simply supported. Its moment diagram has area $A$, with the centroid $a$ from the left end and $b$ from the right. The load terms are $C = 6 A b / l$ at the left and $B = 6 A a / l$ at the right: $q l^3 / 4$ for a uniform load, and $3 P l^2 / 8$ for a force at midspan.",
            "把各跨视为简支梁，其荷载弯矩图面积为 $A$，形心距左、右端分别为 $a$、$b$。左端荷载项 $C = 6 A b / l$，右端荷载项 $B = 6 A a / l$：满跨均布荷载时为 $q l^3 / 4$，跨中集中力时为 $3 P l^2 / 8$。");
    Text lengths =
        reference.isUniform()
            ? new Text("The stiffness is uniform, so $l' = l$.", "各跨刚度相同，$l' = l$。")
            : Prose.of(
                "Multiply each span's terms by $%1$s / EI$, and its length too, which gives $l'$.",
                "各跨的荷载项和跨度均乘以 $%1$s / EI$，换算跨度记为 $l'$。", reference.symbol());
    shared
        .notes()
        .illustrate(
            Prose.paragraphs(Prose.sentences(lead, lengths), Prose.table(rows)),
            size ->
                DiagramFigure.state(
                    method.simple(), Quantity.M, shared.notation(), size, "M_P", List.of()));
  }
}
