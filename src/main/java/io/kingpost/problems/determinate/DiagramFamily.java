package io.kingpost.problems.determinate;

import static java.util.Objects.requireNonNull;

import io.kingpost.figures.Anchor;
import io.kingpost.figures.Drawing;
import io.kingpost.figures.Given;
import io.kingpost.figures.GivenDiagram;
import io.kingpost.figures.Lettering;
import io.kingpost.figures.Size;
import io.kingpost.input.Node;
import io.kingpost.mechanics.Quantity;
import io.kingpost.problems.Family;
import io.kingpost.problems.Formula;
import io.kingpost.problems.expression.Sum;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The family {@code given-diagram}: a beam's shear or moment diagram is the question's figure. */
public final class DiagramFamily implements Family.Form {
  private static final int MOST_POINTS = 8;

  private final Quantity quantity;
  private final Map<String, List<Formula>> points = new LinkedHashMap<>();

  private DiagramFamily(Node options, Set<String> names) {
    options.allowOnly("name", "of", "points");
    quantity =
        options.get("of").word("diagram", List.of("V", "M")).equals("V") ? Quantity.V : Quantity.M;
    Map<String, Node> written = options.get("points").fields();
    if (written.size() < 2 || written.size() > MOST_POINTS) {
      throw options.get("points").error("a diagram has 2 to " + MOST_POINTS + " points");
    }
    written.forEach(
        (name, node) -> {
          if (node.items().size() < 2 || node.items().size() > 3) {
            throw node.error("write [x, value], or at a jump [x, value before, value after]");
          }
          points.put(name, node.items().stream().map(one -> Formula.read(one, names)).toList());
        });
  }

  public static Family read(Node options, Set<String> names) {
    DiagramFamily form = new DiagramFamily(options, names);
    return random -> form;
  }

  @Override
  public Optional<Drawing> drawing(Map<String, Double> values, boolean inSymbols, Size size) {
    List<GivenDiagram.Station> stations = new ArrayList<>();
    points.forEach(
        (name, point) -> {
          double x = point.get(0).value(values);
          if (!stations.isEmpty() && x <= stations.get(stations.size() - 1).x()) {
            throw point.get(0).place().error("the points must run from left to right");
          }
          Formula before = point.get(1);
          Formula after = point.get(point.size() - 1);
          stations.add(
              new GivenDiagram.Station(
                  name,
                  x,
                  before.value(values),
                  after.value(values),
                  label(before, values, inSymbols),
                  label(after, values, inSymbols)));
        });
    Drawing drawing =
        Tidy.drawn(
            inSymbols ? this::length : Lettering.VALUES,
            lettering -> GivenDiagram.draw(stations, quantity, lettering, size));
    return Optional.of(
        Tidy.checked(
            drawing,
            stations.stream().flatMap(one -> Stream.of(one.before(), one.after())).toList()));
  }

  @Override
  public List<Text> givens(Map<String, Double> values, boolean inSymbols) {
    return List.of(
        quantity == Quantity.M
            ? new Text(
                "A sagging moment is positive, and is drawn below the beam.", "弯矩以下侧受拉为正，画在受拉一侧。")
            : new Text(
                "A shear is positive if it turns the cut piece clockwise.", "剪力以使隔离体顺时针转动为正。"));
  }

  private String label(Formula ordinate, Map<String, Double> values, boolean inSymbols) {
    Sum symbols = Sum.of(ordinate.expression());
    return inSymbols && !symbols.isNumber()
        ? symbols.toString()
        : Tex.amount(
            ordinate.value(values),
            ordinate.value(values) == 0 ? "" : quantity == Quantity.M ? "kN·m" : "kN");
  }

  private String length(Given given) {
    Given.Length length = (Given.Length) given;
    return Tidy.symbols(x(length.to()).minus(x(length.from())), given);
  }

  private Sum x(Anchor anchor) {
    return Sum.of(requireNonNull(points.get(((Anchor.Node) anchor).name())).get(0).expression());
  }
}
