package io.kingpost.cli;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Stability;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A solution as tables for a person. */
final class SolutionReport {
  private static final MathContext DIGITS = new MathContext(6);

  private SolutionReport() {}

  static String verdict(Stability stability) {
    String counts =
        " (%s, %s), so it is not solved"
            .formatted(
                count(stability.mechanisms(), "independent motion"),
                count(stability.redundants(), "redundant"));
    return switch (stability.kind()) {
      case DETERMINATE -> "stable and statically determinate";
      case INDETERMINATE ->
          "stable and statically indeterminate to degree " + stability.redundants();
      case INSTANTANEOUS -> "instantaneously unstable" + counts;
      case MECHANISM -> "a mechanism" + counts;
    };
  }

  static void print(PrintWriter out, Solution solution, Map<String, Double> values) {
    table(out, "Reactions (x right, y up, couples counter-clockwise)", reactions(solution));
    table(
        out,
        "Member forces (N: tension, V: clockwise, M: tension on the local -y side)",
        forces(solution));
    table(out, "Displacements", displacements(solution));
    if (!values.isEmpty()) {
      List<List<String>> rows = new ArrayList<>();
      values.forEach((query, value) -> rows.add(List.of(query, number(value))));
      table(out, "Queries", rows);
    }
  }

  private static List<List<String>> reactions(Solution solution) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("node", "Rx", "Ry", "Rm"));
    solution
        .reactions()
        .forEach(
            (node, at) ->
                rows.add(List.of(node, number(at.rx()), number(at.ry()), number(at.rm()))));
    return rows;
  }

  /** A row for each diagram that is not zero, with its extremes unless it is constant. */
  private static List<List<String>> forces(Solution solution) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("member", "", "start", "end", "max", "at", "min", "at"));
    for (String member : solution.model().members().keySet()) {
      List<Quantity> shown =
          List.of(Quantity.values()).stream()
              .filter(one -> !solution.diagram(member, one).isZero())
              .toList();
      String label = member;
      for (Quantity quantity : shown.isEmpty() ? List.of(Quantity.N) : shown) {
        Diagram diagram = solution.diagram(member, quantity);
        List<String> row =
            new ArrayList<>(
                List.of(
                    label,
                    quantity.name(),
                    number(diagram.at(0)),
                    number(diagram.at(diagram.length()))));
        if (diagram.max().value() != diagram.min().value()) {
          for (Diagram.Ordinate extreme : List.of(diagram.max(), diagram.min())) {
            row.addAll(List.of(number(extreme.value()), number(extreme.at())));
          }
        }
        rows.add(row);
        label = "";
      }
    }
    return rows;
  }

  private static List<List<String>> displacements(Solution solution) {
    Model model = solution.model();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("node", "ux", "uy", "rz"));
    for (String node : model.nodes().keySet()) {
      Point moved = solution.displacement(node);
      String rotation =
          model.isPinJoint(node)
              ? "hinge"
              : number(solution.value(Query.atNode(Query.Kind.RZ, node)));
      rows.add(List.of(node, number(moved.x()), number(moved.y()), rotation));
    }
    return rows;
  }

  /** The first column is set to the left, and the others to the right. */
  private static void table(PrintWriter out, String title, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    out.println();
    out.println(title);
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append("  ").append(column == 0 ? cell + padding : padding + cell);
      }
      out.println(line);
    }
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    boolean ordinary = Math.abs(value) < 1e12 && Math.abs(value) >= 1e-6;
    return ordinary ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }
}
