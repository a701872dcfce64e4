package io.kingpost.problems;

import io.kingpost.figures.Notation;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks for the value of a formula. */
record FormulaAsk(String id, Phrase label, Formula formula, String unit, Values values)
    implements Ask {
  @Override
  public Optional<Text> wanted(Notation notation) {
    return Optional.empty();
  }

  @Override
  public Part part(Worksheet sheet) {
    Map<String, Double> drawn = sheet.variant().values();
    double value = formula.value(drawn);
    values.behind(formula).forEach(step -> sheet.write(step.step(drawn)));
    String chain =
        Stream.of(
                Tex.formula(formula.expression()),
                Tex.formula(formula.expression(), drawn),
                Tex.number(value))
            .distinct()
            .collect(Collectors.joining(" = ", "$", "$" + Tex.after(unit)));
    Text name = label.filled(drawn);
    sheet.write(new Text(name.en() + ": " + chain + ".", name.zh() + "：" + chain + "。"));
    double scale = value != 0 ? value : formula.expression().value(values.generic(1));
    return new Part(
        id,
        name,
        null,
        null,
        List.of(),
        Tolerance.key(value, unit, Double.isFinite(scale) ? Math.abs(scale) : 0));
  }
}
