package io.kingpost.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
  static void assertMeans(String typed, String unit, double expected) {
    assertThat(TypedNumber.read(typed, unit))
        .as("%s in %s", typed, unit)
        .isInstanceOfSatisfying(
            Reading.Value.class,
            read ->
                assertThat(read.value())
                    .as(typed)
                    .isCloseTo(expected, within(Math.abs(expected) * 1e-7)));
  }

  static void assertRefused(String typed, String unit, String words) {
    assertThat(TypedNumber.read(typed, unit))
        .as("%s in %s", typed, unit)
        .isInstanceOfSatisfying(
            Reading.Unreadable.class,
            refusal -> {
              assertThat(refusal.reason().en()).as(typed).contains(words);
              assertThat(refusal.reason().zh()).containsPattern("\\p{IsHan}");
            });
  }

  @Test
  void readsTheReferenceAnswers() throws IOException {
    List<String> rows = Files.readAllLines(Reference.path("typed-answers.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      if (cells[2].startsWith("unreadable")) {
        assertRefused(cells[0], cells[1], "");
      } else {
        assertMeans(cells[0], cells[1], Double.parseDouble(cells[2]));
      }
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "readable.txt", delimiter = '|')
  void reads(String typed, String unit, double expected) {
    assertMeans(typed, unit, expected);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "unreadable.txt", delimiter = '|')
  void refuses(String typed, String unit, String words) {
    assertRefused(typed, unit, words);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {0xAD, 0x200B, 0x200D, 0x200E, 0x202A, 0x202C, 0x2060, 0x2069, 0xFE0F, 0xFEFF})
  void ignoresInvisibleCharacters(int code) {
    String unseen = Character.toString(code);
    assertMeans("-17.5 kN".replace("", unseen), "kN", -17.5);
    assertThat(TypedNumber.read(unseen, "kN")).isEqualTo(new Reading.Blank());
  }

  @ParameterizedTest
  @ValueSource(ints = {0x20, 0xA0, 0x2009, 0x202F, 0x3000})
  void takesAnySpace(int code) {
    assertMeans(" 17 500 N \n".replace(" ", Character.toString(code)), "kN", 17.5);
  }

  @Test
  void boundsLengthAndNesting() {
    assertRefused("1".repeat(121), "kN", "too long");
    assertRefused("(".repeat(50) + "1" + ")".repeat(50), "kN", "too many");
    assertRefused("√".repeat(100) + "2", "kN", "too many");
  }
}
