package io.kingpost.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.figures.Notation;
import io.kingpost.figures.Size;
import io.kingpost.game.Codec;
import io.kingpost.grading.Mark;
import io.kingpost.testing.Json;
import io.kingpost.text.Lang;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BankMistakesTest {
  private static Template template(String id) {
    return Bank.builtIn().template(id).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("io.kingpost.problems.BuiltInBankTest#ids")
  void eachListedMistakeIsNamedWhenItIsGivenToTheStoredProblem(String id) {
    for (long seed = 0; seed < 4; seed++) {
      Problem problem = template(id).problem(seed, Notation.DEFAULT);
      Marker marker = new Marker(Codec.read(Codec.write(problem), Problem.class));
      for (JsonNode part : ProblemJson.withAnswers(problem, Lang.EN).get("parts")) {
        String name = part.get("id").asText();
        for (JsonNode mistake : part.path("mistakes")) {
          Mark.Graded mark =
              (Mark.Graded) marker.mark(Json.object(name, mistake.get("answer"))).get(name);
          assertTrue(mark.credit() < 1);
          assertEquals(
              Optional.of(mistake.get("id").asText()), Marker.mistakeIn(mark.remarks().get(0)));
        }
      }
      assertTrue(ProblemJson.question(problem, Lang.EN).findValues("mistakes").isEmpty());
    }
  }

  /** Each shape's right diagram is known by an ordinate that is worked out on paper. */
  @ParameterizedTest
  @CsvSource({"beams, 0, BC", "beams, 1, BC", "beams, 2, AB", "beams, 3, DB", "frames, 0, CD"})
  void theRightDiagramIsKeyedAndMayStandAnywhere(String topic, int index, String member) {
    Shape shape = template(topic + "/which-diagram").shapes().get(index);
    Set<JsonNode> places = new HashSet<>();
    for (long seed = 0; seed < 16; seed++) {
      Variant variant = shape.draw(seed);
      Part part =
          shape
              .problem(topic, new Seeds(1, seed), variant, Notation.DEFAULT, Size.PHONE)
              .parts()
              .get(0);
      Part.Choice right = part.choices().get(part.key().answer().asText().charAt(0) - 'a');
      String said = right.figure().description().en().replace('−', '-');
      Matcher ordinate = Pattern.compile(member + ": (\\S+) ").matcher(said);
      assertTrue(ordinate.find(), said);
      double expected = ordinate(topic + index, variant.values());
      assertEquals(expected, Double.parseDouble(ordinate.group(1)), 0.005 * Math.abs(expected));
      assertEquals(4, part.choices().stream().map(Part.Choice::figure).distinct().count());
      places.add(part.key().answer());
    }
    assertTrue(places.size() >= 3, places.toString());
  }

  private static double ordinate(String shape, Map<String, Double> values) {
    double p = values.get("P");
    if (shape.equals("frames0")) {
      return p * values.get("h");
    }
    double a = values.get("a");
    double b = values.get("b");
    return switch (shape) {
      case "beams0" -> -p * a / 2;
      case "beams1" -> p;
      case "beams2" -> -values.get("q") * a * a / 2 - p * a / 2;
      default -> (p * (a + b / 2) + values.get("M0")) / (a + b) * b / 2;
    };
  }
}
