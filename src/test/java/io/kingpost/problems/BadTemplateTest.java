package io.kingpost.problems;

import static io.kingpost.problems.Templates.BEAM;
import static io.kingpost.problems.Templates.FORMULA;
import static io.kingpost.problems.Templates.edited;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.kingpost.figures.Notation;
import io.kingpost.input.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadTemplateTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title: A beam | format: 2         | 1  | reads only format 1
          title:        | titel:            | 1  | did you mean "title"
          step: 1       | step: 0           | 3  | the step must be more than 0
          to: 8         | to: 3             | 3  | 'to' is less than 'from'
          step: 1       | step: 0.000001    | 3  | at most 10000 steps
          [12, 18]      | []                | 4  | the list is empty
          P: {          | pi: {             | 4  | a value's name
          L > 4         | L > 40            | 5  | widen the ranges
          L > 4         | L + 4             | 5  | expected a comparison
          [L, 0]        | [l, 0]            | 7  | 'l' is neither a function nor a value
          [L, 0]        | [2 L, 0]          | 7  | expected an operator
          [L, 0]        | [L / 0, 0]        | 7  | no finite value
          unit: m}      | unit: mm}         | 7  | L is in mm
          [AB]          | [AC]              | 8  | is not the names of two nodes
          A: pin        | A: pinn           | 9  | did you mean "pin"
          A: pin        | A: roller         | 6  | unstable
          fy: -P        | fz: -P            | 10 | unknown field "fz"
          at: 2         | at: 20            | 10 | AB
          at: 2         | at: L / 7         | 1  | not a tidy given
          Ry(B)         | Ry(Z)             | 11 | there is no node Z
          Ry(B)         | Rz(B)             | 11 | is not a result
          Ry(B)         | M(AB,1)           | 11 | put it in quotes
          Ry(B)         | "V(AB,2)"         | 11 | choose a side
          Ry(B)         | "M(AB,9)"         | 11 | the section is not on AB
          Ry(B)         | Ry(B), Ry(B)      | 11 | the same id
          Ry(B)         | {sense: Ry(B)}    | 11 | takes an axial force or a moment
          Ry(B)         | {zero: [AB]}      | 11 | the bars of a truss
          Ry(B)         | {right: a}        | 11 | "wrong" is missing
          Ry(B)         | {right: a, wrong: a} | 1 | read the same
          [Ry(B)]       | []                | 11 | the list is empty
          """)
  void aFaultIsNamedWithItsFileAndLine(String from, String to, int line, String cause)
      throws IOException {
    assertFault(edited(BEAM, from, to), line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          of area {{A}} | of steel    | 1 | depends on A, which the problem does not show
          {{N}}         | {{N / 7}}   | 5 | not a tidy given
          {{N}}         | {{F}}       | 5 | neither a function nor a value
          {{N}}         | ${{N}}      | 1 | a $ is not closed
          1000 * N / A  | sqrt(0 - N) | 6 | no finite value
          """)
  void aProblemMustBeAnswerableFromWhatItShows(String from, String to, int line, String cause)
      throws IOException {
    assertFault(edited(FORMULA, from, to), line, cause);
  }

  @Test
  void aShapeThatIsUnstableForOneValueIsCaught() throws IOException {
    String source =
        edited(
            edited(BEAM, "B: roller", "B: {type: roller, angle: 30 * (L - 7)}"), "L > 4", "L > 5");
    assertFault(source, 6, "unstable: it can move without deforming (with L = 7,");
  }

  @Test
  void everyBadFileIsReportedAndNoGoodOne() throws IOException {
    Files.writeString(folder.resolve("good.yaml"), BEAM);
    Files.writeString(folder.resolve("good.yml"), BEAM);
    Files.writeString(folder.resolve("empty.yaml"), "");
    Files.createDirectory(folder.resolve("quizzes"));
    Files.writeString(
        folder.resolve("quizzes/one.yaml"),
        "title: One\nquestions:\n  - good\n  - beams/overhung\n");

    List<String> faults =
        assertThrows(BadInput.class, () -> Bank.builtIn().with(folder))
            .getMessage()
            .lines()
            .toList();

    assertEquals(3, faults.size(), faults.toString());
    assertTrue(faults.get(0).startsWith(folder.resolve("empty.yaml") + ":"));
    assertTrue(faults.get(1).contains("has the same id, good"));
    assertTrue(faults.get(2).matches(".*one.yaml:4: .*did you mean \"beams/overhang\".*"));
  }

  @Test
  void aDamagedTemplateWorksOrIsRefusedByName() {
    Random random = new Random(1);
    List<Template> templates = Bank.builtIn().templates();
    List<String> words =
        List.of("0", "-1", "1e308", "1e-300", "[]", "{}", "A", "AB", "a", "end", "~", "1/0", "pin");
    for (int i = 0; i < 300; i++) {
      String source = templates.get(random.nextInt(templates.size())).source();
      List<MatchResult> tokens =
          Pattern.compile("[\\w.]++(?!:)").matcher(source).results().toList();
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String damaged =
          source.substring(0, token.start())
              + words.get(random.nextInt(words.size()))
              + source.substring(token.end());
      try {
        Template template = Template.parse("damaged", damaged);
        assertFalse(template.showing(i, Notation.DEFAULT).example().parts().isEmpty());
      } catch (BadInput bad) {
        assertTrue(bad.getMessage().matches("(?s)damaged:\\d+.*"), bad.getMessage());
      }
    }
  }

  private void assertFault(String source, int line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.yaml"), source);
    List<String> faults = Check.of(folder, 20).faults();
    assertEquals(1, faults.size(), faults.toString());
    assertTrue(faults.get(0).startsWith(file + ":" + line + ":"), faults.get(0));
    assertTrue(faults.get(0).contains(cause), faults.get(0));
  }
}
