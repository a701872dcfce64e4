package io.kingpost.problems;

import io.kingpost.figures.DiagramFigure;
import io.kingpost.figures.Figure;
import io.kingpost.figures.Notation;
import io.kingpost.figures.Size;
import io.kingpost.input.Node;
import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import io.kingpost.problems.mistakes.Misreadings;
import io.kingpost.problems.mistakes.Rule;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks which of several diagrams is right. The others are of the structure solved wrongly. */
record WhichAsk(Quantity quantity) implements Ask {
  /** Two options differ somewhere by this share of the larger one's peak. */
  private static final double APART = 0.15;

  private static final double NOISE = 1e-9;
  private static final int STATIONS = 12;

  /** A solution, and its diagram's values at stations along every member. */
  private record Sampled(Solution solution, List<Double> values) {
    double peak() {
      return values.stream().mapToDouble(Math::abs).max().orElse(0);
    }
  }

  static WhichAsk read(Node node) {
    return Stream.of(Quantity.values())
        .filter(quantity -> quantity.name().equals(node.text().strip()))
        .findFirst()
        .map(WhichAsk::new)
        .orElseThrow(() -> node.error("'which' takes N, V or M"));
  }

  @Override
  public String id() {
    return "which" + quantity;
  }

  @Override
  public Optional<Text> wanted(Notation notation) {
    return Optional.of(new Text("the right " + name().en(), "正确的" + name().zh()));
  }

  @Override
  public Part part(Worksheet sheet) {
    Solved solved = sheet.variant().structure();
    Sampled right = sampled(solved.solution());
    double noise = NOISE * solved.scale(Query.Kind.valueOf(quantity.name()));
    List<Distractors.Option<Sampled>> wrong = new ArrayList<>();
    for (Misreadings.Misread misread : sheet.foresight().misreadings().all()) {
      Sampled option = sampled(misread.solution());
      if (misread.rule() != Rule.SIGN_REVERSED && option.peak() > noise) {
        wrong.add(new Distractors.Option<>(option, misread.rule()));
      }
    }
    Random random = Distractors.random(sheet.variant(), id());
    Part part =
        Distractors.part(
            id(),
            new Text("Which " + name().en() + " is right?", "哪个" + name().zh() + "是正确的？"),
            hint(sheet.notation()),
            Distractors.pick(
                right, wrong, this::reversed, (one, other) -> areApart(one, other, noise), random),
            (id, option) ->
                new Part.Choice(
                    id, letter(id), figure(option.solution(), solved, sheet.notation())));
    Text answer = letter(part.key().answer().asText());
    Text values = figure(solved.solution(), solved, sheet.notation()).description();
    sheet.write(
        new Text(
            values.en() + " That is " + answer.en() + ".", values.zh() + "即" + answer.zh() + "。"));
    return part;
  }

  private Figure figure(Solution solution, Solved on, Notation notation) {
    return DiagramFigure.draw(
            on.model(), solution, quantity, notation, Size.PHONE, DiagramFigure.Units.KN_M)
        .figure();
  }

  /** Numbered, as letters name the nodes. */
  private static Text letter(String id) {
    int number = id.charAt(0) - 'a' + 1;
    return new Text("Diagram " + number, "图 " + number);
  }

  private Text name() {
    return switch (quantity) {
      case N -> new Text("axial force diagram", "轴力图");
      case V -> new Text("shear force diagram", "剪力图");
      case M -> new Text("bending moment diagram", "弯矩图");
    };
  }

  private Text hint(Notation notation) {
    return switch (quantity) {
      case N -> new Text("Tension is positive.", "受拉为正。");
      case V -> new Text("Positive when it turns the segment clockwise.", "使隔离体顺时针转动为正。");
      case M ->
          notation.momentSide() == Notation.MomentSide.TENSION
              ? new Text("Drawn on the tension side.", "画在受拉侧。")
              : new Text("Drawn on the compression side.", "画在受压侧。");
    };
  }

  private Sampled sampled(Solution solution) {
    List<Double> values = new ArrayList<>();
    for (String member : solution.model().members().keySet()) {
      Diagram diagram = solution.diagram(member, quantity);
      for (int i = 0; i <= STATIONS; i++) {
        values.add(diagram.at(diagram.length() * i / STATIONS));
      }
    }
    return new Sampled(solution, values);
  }

  private Sampled reversed(Sampled option) {
    Model model = option.solution().model();
    return sampled(
        Solver.solve(model.withLoads(model.loads().stream().map(load -> load.times(-1)).toList())));
  }

  private static boolean areApart(Sampled one, Sampled other, double noise) {
    double gap = Math.max(noise, APART * Math.max(one.peak(), other.peak()));
    return IntStream.range(0, one.values().size())
        .anyMatch(i -> Math.abs(one.values().get(i) - other.values().get(i)) > gap);
  }
}
