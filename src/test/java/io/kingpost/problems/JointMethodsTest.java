package io.kingpost.problems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.TextNode;
import io.kingpost.figures.Notation;
import io.kingpost.figures.Size;
import io.kingpost.grading.Mark;
import io.kingpost.grading.NumberKey;
import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.stiffness.RandomBents;
import io.kingpost.problems.expression.ExpressionParser;
import io.kingpost.testing.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a student sees of slope-deflection and moment distribution, and how it is marked. */
class JointMethodsTest {
  /** At B the factors are 4/7 and 3/7, and the fixed-end moments 36 and -54. */
  private static final String BEAM =
      """
      title: T
      structure:
        nodes: {A: [0, 0], B: [6, 0], C: [12, 0]}
        members: [AB, BC]
        supports: {A: fixed, B: roller, C: roller}
        loads:
          - {type: distributed, member: AB, q: -12}
          - {type: distributed, member: BC, q: -12}
      """;

  private static final Pattern ARITHMETIC = Pattern.compile("[-+*/^().\\d ]+");

  static Stream<String> ids() {
    return BuiltInBankTest.ids().filter(JointForms::covers);
  }

  private static Problem asking(String structure, String method, String... values) {
    return Templates.problem(
        Stream.of(values)
            .map(value -> "{%s: '%s'}".formatted(method, value))
            .collect(joining(", ", structure + "\nask: [", "]")));
  }

  private static List<Mark.Graded> marks(Problem problem, Object... given) {
    List<Object> fields = new ArrayList<>();
    problem.parts().forEach(part -> fields.addAll(List.of(part.id(), given[fields.size() / 2])));
    return new Marker(problem)
        .mark(Json.object(fields.toArray())).values().stream()
            .map(Mark.Graded.class::cast)
            .toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void theWorkingOfTheBankIsTrueAsPrinted(String id) {
    for (long seed = 0; seed < 8; seed++) {
      Problem problem = Bank.builtIn().template(id).orElseThrow().problem(seed, Notation.DEFAULT);
      verify(problem);
      for (Part part : problem.parts()) {
        if (part.key() instanceof NumberKey key && key.value() != 0) {
          assertThat(key.tolerance()).isLessThanOrEqualTo(0.01001 * Math.abs(key.value()));
          assertThat(key.mark(TextNode.valueOf(key.value() + " " + key.unit())))
              .isEqualTo(new Mark.Graded(1));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slope-deflection", "moment-distribution"})
  void theWorkingOfRandomStructuresIsTrueAsPrinted(String method) {
    for (int seed = 0; seed < 24; seed++) {
      Model model = RandomBents.of(seed, seed % 2);
      Member first = model.members().values().iterator().next();
      String structure = "title: T\nstructure: " + ModelJson.write(model);
      assertThat(verify(asking(structure, method, "moment(" + first.name() + ")"))).isPositive();
    }
  }

  /** Redoes every printed sum, and adds up every table. Returns how many sums there were. */
  private static int verify(Problem problem) {
    int sums = 0;
    for (var step : problem.solution()) {
      for (String formula : PrintedSums.formulas(step.text().en())) {
        String plain =
            formula
                .replaceAll("\\\\dfrac\\{([^{}]*)}\\{([^{}]*)}", "($1)/($2)")
                .replace("\\times", "*");
        List<String> sides =
            Stream.of(plain.split(" = ", -1)).filter(ARITHMETIC.asMatchPredicate()).toList();
        if (sides.size() > 1) {
          double size = worked(sides.get(0).replaceAll("(^|\\()-", "$1").replace('-', '+'));
          assertThat(worked(sides.get(0)))
              .as(formula)
              .isCloseTo(worked(sides.get(1)), within(1.5e-3 * size + 1e-9));
          sums++;
        }
      }
      Stream.of(step.text().en().split("\n\n", -1))
          .filter(paragraph -> paragraph.contains("| $\\Sigma$ |"))
          .forEach(JointMethodsTest::addUp);
    }
    return sums;
  }

  private static double worked(String sum) {
    return ExpressionParser.quantity(sum, Set.of(), BadInput::new).value(Map.of());
  }

  private static void addUp(String table) {
    List<String[]> rows =
        table
            .replace('−', '-')
            .replace("*", "")
            .lines()
            .dropWhile(line -> !line.contains("M^F"))
            .map(line -> line.split("\\|", -1))
            .toList();
    assertThat(rows.get(0).length - 3).as(table).isBetween(1, 4);
    for (int column = 2; column < rows.get(0).length - 1; column++) {
      double sum = 0;
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row)[column];
        sum += cell.isBlank() ? 0 : Double.parseDouble(cell) * (row == rows.size() - 1 ? -1 : 1);
      }
      assertThat(sum).as(table).isCloseTo(0, within(0.005 * rows.size()));
    }
  }

  @Test
  void anEndMomentHasAQueryOnlyAtItsMembersStart() {
    Problem problem = asking(BEAM, "slope-deflection", "rotation(B)", "moment(BA)", "moment(BC)");
    assertThat(problem.parts()).extracting(Part::query).containsExactly(null, null, "M(BC,0)");
    assertThat(marks(problem, "108/7", "36 + 72/7", "-36 - 72/7")).containsOnly(new Mark.Graded(1));
  }

  @Test
  void aWrongRotationOrFactorIsCarriedIntoTheMoments() {
    assertThat(
            marks(asking(BEAM, "slope-deflection", "rotation(B)", "moment(AB)"), 30, 30 / 3 - 36))
        .extracting(Mark.Graded::credit)
        .containsExactly(0.0, 0.5);
    Problem table =
        asking(BEAM, "moment-distribution", "factor(BA)", "unbalanced(B)", "moment(AB)");
    assertThat(marks(table, 0.4, -20, -36 + 0.4 * 20 / 2))
        .extracting(Mark.Graded::credit)
        .containsExactly(0.0, 0.0, 0.5);
  }

  @Test
  void theClassicSlipsAreNamed() {
    Problem problem = asking(BEAM, "moment-distribution", "factor(BA)", "moment(BA)", "moment(BC)");
    assertThat(marks(problem, 0.5, 36 - 72 / 7.0, -54))
        .extracting(mark -> mark.remarks().get(0))
        .containsExactly(
            "mistake:far-end-as-fixed",
            "mistake:unbalance-not-reversed",
            "mistake:joints-left-locked");
  }

  /** The student rounds factors to three decimals, and moments to two. */
  @Test
  void threeCyclesOnPaperEarnFullCredit() {
    Shape shape =
        Bank.builtIn().template("moment-distribution/several-joints").orElseThrow().shapes().get(0);
    for (long seed = 0; seed < 30; seed++) {
      Variant variant = shape.draw(seed);
      Map<String, Double> given = variant.values();
      double middle = 8 / given.get("L2");
      double atB = Math.rint(1000 * middle / (middle + 4 / given.get("L1"))) / 1000;
      double atC = Math.rint(1000 * middle / (middle + 3 / given.get("L3"))) / 1000;
      double cb = given.get("q") * Math.pow(given.get("L2"), 2) / 12;
      double bc = -cb;
      double ba = 0;
      double cd = -3 * given.get("P") * given.get("L3") / 16;
      for (int cycle = 1; cycle <= 3; cycle++) {
        double share = Math.rint(-100 * (ba + bc) * atB) / 100;
        bc += share;
        ba = -bc;
        cb += share / 2;
        share = Math.rint(-100 * (cb + cd) * atC) / 100;
        cb += share;
        cd = -cb;
        bc += cycle < 3 ? share / 2 : 0;
      }
      Problem problem = shape.problem("t", Seeds.of(seed), variant, Notation.DEFAULT, Size.PHONE);
      assertThat(marks(problem, atB, bc, cd)).as("%s", given).containsOnly(new Mark.Graded(1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          factor(BA)  | T          | T                      | use rotations, translations
          moment      | T          | T                      | write it like moment(BA)
          moment(AC)  | T          | T                      | AC is not the end of one member
          rotation(C) | T          | T                      | C does not turn with a joint
          sway(B)     | T          | T                      | B does not sway
          moment(AB)  | [AB, BC]   | {AB: {EA: 9}, BC: beam} | AB has an EA
          moment(AB)  | C: roller  | C: {type: spring, ky: 9} | no springs
          moment(AB)  | B: roller, | ''                     | with no node of its own
          """)
  void whatTheMethodCannotDoIsRefusedWithItsCause(
      String value, String from, String to, String cause) {
    assertThatThrownBy(() -> asking(Templates.edited(BEAM, from, to), "slope-deflection", value))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }
}
