package io.kingpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  private static final String BEAM =
      """
      {"nodes": {"A": [0, 0], "B": [4, 0]},
       "members": {"AB": {"from": "A", "to": "B"}},
       "supports": {"A": {"type": "pin"}, "B": {"type": "roller"}},
       "loads": [{"type": "distributed", "member": "AB", "q": -6}],
       "queries": ["Ry(A)", "M(AB,2)"]}
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void printsALineOfJsonForEachFileAndNoValuesForAMechanism() throws IOException {
    String loose = file("loose.json", BEAM.replace("pin", "roller"));
    assertThat(run("solve", file("beam.json", BEAM), loose, "--json")).isZero();
    assertThat(out.toString().replace('"', '\'').lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains("'stability':{'class':'determinate','mechanisms':0,'redundants':0}")
                    .contains("'values':{'Ry(A)':12.0,'M(AB,2)':12.0}"),
            line -> assertThat(line).contains("'class':'mechanism'", "'values':{}"));
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void printsTablesForAPerson() throws IOException {
    assertThat(run("solve", file("beam.json", BEAM))).isZero();
    assertThat(out.toString().replaceAll(" +", " "))
        .contains(
            "statically determinate", " A 0 12 0", " M 0 0 12 2 0 0", " A 0 0 -16", " Ry(A) 12");
  }

  @Test
  void aBadFileIsNamedAndTheOthersAreStillSolved() throws IOException {
    String heat = "\"temperature\", \"alpha\": 1e-5, \"top\": 9, \"bottom\": 9";
    String hot = file("hot.json", BEAM.replace("roller", "pin").replace("\"distributed\"", heat));
    String missing = folder.resolve("missing.json").toString();
    assertThat(run("solve", "--json", hot, missing, file("beam.json", BEAM))).isEqualTo(1);
    assertThat(out.toString()).hasLineCount(1).contains("beam.json");
    assertThat(err.toString())
        .contains(hot + ": member AB is axially rigid", missing + ": there is no such file")
        .doesNotContain("Exception");
  }

  @Test
  void drawsEachModelWithoutOverwritingAnother() throws Exception {
    Path svg = folder.resolve("new/svg");
    String loose = file("other/beam.json", BEAM.replace("pin", "roller"));
    assertThat(run("solve", file("beam.json", BEAM), loose, "--svg", svg.toString())).isZero();
    assertThat(svg.toFile().list())
        .containsExactlyInAnyOrder(
            "beam-structure.svg",
            "beam-N.svg",
            "beam-V.svg",
            "beam-M.svg",
            "beam-deflection.svg",
            "beam-2-structure.svg");
    var moments =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(svg.resolve("beam-M.svg").toFile());
    assertThat(moments.getDocumentElement().getTextContent()).contains("12");
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws IOException {
    String beam = file("beam.json", BEAM);
    assertThat(run("solve", beam, "--svg", beam)).isEqualTo(1);
    assertThat(err.toString()).contains(beam + ": cannot write here: it is a file");
  }
}
