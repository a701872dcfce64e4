package io.kingpost.problems.determinate;

import static java.util.Objects.requireNonNull;

import io.kingpost.figures.Anchor;
import io.kingpost.figures.ArchFigure;
import io.kingpost.figures.Drawing;
import io.kingpost.figures.Given;
import io.kingpost.figures.Lettering;
import io.kingpost.figures.Size;
import io.kingpost.input.BadInput;
import io.kingpost.input.Node;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.arches.Arch;
import io.kingpost.mechanics.arches.Polygon;
import io.kingpost.mechanics.arches.SimpleSpan;
import io.kingpost.mechanics.arches.Weight;
import io.kingpost.problems.Family;
import io.kingpost.problems.Formula;
import io.kingpost.problems.Part;
import io.kingpost.problems.Tolerance;
import io.kingpost.problems.Worksheet;
import io.kingpost.problems.expression.Expression;
import io.kingpost.problems.expression.Sum;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The family {@code arch}: a three-hinged or tied arch whose sizes and loads are expressions. */
public final class ArchFamily implements Family.Form {
  private static final int MOST_LOADS = 8;

  /** A load as written: upward is positive. A force has no {@code end}. */
  private record Written(Formula start, @Nullable Formula end, Formula size) {}

  private final Node place;
  private final Arch.Axis axis;
  private final Formula span;
  private final Formula rise;
  private final @Nullable Formula tie;
  private final @Nullable Formula section;
  private final List<Written> loads;
  private final List<ArchResult> results;

  private ArchFamily(Node options, Set<String> names) {
    place = options.allowOnly("name", "axis", "span", "rise", "tie", "loads", "section", "find");
    axis = options.get("axis").word("axis", Arch.Axis.class);
    span = Formula.read(options.get("span"), names);
    rise = Formula.read(options.get("rise"), names);
    tie = options.find("tie").map(node -> Formula.read(node, names)).orElse(null);
    section = options.find("section").map(node -> Formula.read(node, names)).orElse(null);
    loads = options.get("loads").oneOrMany().stream().map(node -> load(node, names)).toList();
    if (loads.size() > MOST_LOADS) {
      throw options.get("loads").error("an arch may have at most " + MOST_LOADS + " loads");
    }
    results = options.get("find").oneOrMany().stream().map(ArchResult::read).distinct().toList();
    if (section == null && results.stream().anyMatch(ArchResult::isAtSection)) {
      throw options.get("find").error("this needs a 'section': its distance from A");
    }
  }

  public static Family read(Node options, Set<String> names) {
    ArchFamily form = new ArchFamily(options, names);
    return random -> form;
  }

  private Written load(Node node, Set<String> names) {
    if (node.get("type").word("load", List.of("force", "distributed")).equals("force")) {
      node.allowOnly("type", "at", "fy");
      return new Written(
          Formula.read(node.get("at"), names), null, Formula.read(node.get("fy"), names));
    }
    node.allowOnly("type", "start", "end", "q");
    return new Written(
        node.find("start")
            .map(start -> Formula.read(start, names))
            .orElse(new Formula(new Expression.Constant(0), node)),
        node.find("end").map(end -> Formula.read(end, names)).orElse(span),
        Formula.read(node.get("q"), names));
  }

  private ArchCase solve(Map<String, Double> values) {
    List<Weight> weights = new ArrayList<>();
    for (Written load : loads) {
      double start = load.start.value(values);
      double end = load.end == null ? start : load.end.value(values);
      if (load.end != null && end <= start) {
        throw load.end.place().error("a distributed load must end to the right of its start");
      }
      weights.add(new Weight(start, end, -load.size.value(values)));
    }
    double length = span.value(values);
    double height = rise.value(values);
    OptionalDouble tied = value(tie, values);
    OptionalDouble at = value(section, values);
    try {
      Arch arch = new Arch(axis, new SimpleSpan(length, weights), height, tied);
      ArchCase solved = new ArchCase(arch, at, new Polygon(arch, at));
      results.forEach(solved::check);
      return solved;
    } catch (BadInput bad) {
      throw place.error(String.valueOf(bad.getMessage()));
    }
  }

  private static OptionalDouble value(@Nullable Formula formula, Map<String, Double> values) {
    return formula == null ? OptionalDouble.empty() : OptionalDouble.of(formula.value(values));
  }

  @Override
  public Optional<Drawing> drawing(Map<String, Double> values, boolean inSymbols, Size size) {
    ArchCase solved = solve(values);
    return Optional.of(
        Tidy.drawn(
            inSymbols ? this::symbol : Lettering.VALUES,
            lettering -> ArchFigure.draw(solved.arch(), solved.section(), lettering, size)));
  }

  private String symbol(Given given) {
    if (given instanceof Given.Length length) {
      return Tidy.symbols(
          coordinate(length.to(), length.axis()).minus(coordinate(length.from(), length.axis())),
          given);
    }
    return Tidy.symbols(sum(loads.get(((Given.OfLoad) given).load()).size).times(-1), given);
  }

  private Sum coordinate(Anchor anchor, Given.Axis along) {
    if (anchor instanceof Anchor.Node node) {
      boolean across = along == Given.Axis.X;
      return switch (node.name()) {
        case "A" -> Sum.of(0);
        case "B" -> across ? sum(span) : Sum.of(0);
        case "C" -> across ? sum(span).times(0.5) : sum(rise);
        default -> sum(tie);
      };
    }
    if (anchor instanceof Anchor.LoadAt at) {
      return sum(loads.get(at.load()).start);
    }
    if (anchor instanceof Anchor.LoadStart start) {
      return sum(loads.get(start.load()).start);
    }
    return sum(anchor instanceof Anchor.LoadEnd end ? loads.get(end.load()).end : section);
  }

  private static Sum sum(@Nullable Formula formula) {
    return Sum.of(requireNonNull(formula).expression());
  }

  @Override
  public Optional<Model> model(Map<String, Double> values) {
    return Optional.of(solve(values).polygon().model());
  }

  @Override
  public List<Text> givens(Map<String, Double> values, boolean inSymbols) {
    Text curve =
        switch (axis) {
          case PARABOLA ->
              new Text("The axis is a parabola with its vertex at C.", "拱轴线为以 C 为顶点的二次抛物线。");
          case CIRCLE -> new Text("The axis is a circular arc.", "拱轴线为圆弧。");
          case RATIONAL ->
              new Text(
                  "The axis is shaped so that these loads cause no bending.", "拱轴线为图示荷载下的合理拱轴线。");
        };
    return loads.stream().allMatch(load -> load.end == null)
        ? List.of(curve)
        : List.of(curve, new Text("Distributed load is per metre on plan.", "均布荷载沿水平投影分布。"));
  }

  @Override
  public List<Part> parts(Worksheet sheet) {
    ArchCase solved = solve(sheet.values());
    ArchSteps steps = new ArchSteps(solved, sheet);
    List<Part> parts = new ArrayList<>();
    for (ArchResult result : results) {
      steps.derive(result);
      parts.add(ArchParts.of(solved, result, results.subList(0, parts.size()), sheet.notation()));
    }
    return parts;
  }

  @Override
  public boolean isAwkward(Map<String, Double> values) {
    ArchCase solved = solve(values);
    return results.stream()
        .anyMatch(result -> Tolerance.isDelicate(solved.value(result), solved.scale(result)));
  }
}
