package io.kingpost.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    out.getBuffer().setLength(0);
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private List<JsonNode> json(String line) throws IOException {
    assertEquals(0, run(line.split(" ", -1)), err.toString());
    List<JsonNode> objects = new ArrayList<>();
    for (String printed : out.toString().lines().toList()) {
      objects.add(new ObjectMapper().readTree(printed));
    }
    return objects;
  }

  @Test
  void generateAllCoversWhatListNames() throws IOException {
    List<JsonNode> listed = json("list --json");
    assertTrue(listed.size() >= 15);
    for (JsonNode line : listed) {
      assertTrue(line.get("id").textValue().startsWith(line.get("topic").textValue() + "/"));
      assertFalse(line.get("title").textValue().isBlank());
    }
    assertEquals(
        listed.stream().map(line -> line.get("id")).toList(),
        json("generate --all --json").stream().map(line -> line.get("template")).toList());
  }

  @Test
  void aProblemDependsOnItsSeedAndNotOnItsPlaceInARun() throws IOException {
    List<JsonNode> three = json("generate beams/overhang --seed -1 --count 3 --json");
    assertEquals(
        List.of(-1, 0, 1), three.stream().map(line -> line.get("seed").intValue()).toList());
    assertEquals(three.subList(2, 3), json("generate beams/overhang --seed 1 --json"));
  }

  @Test
  void theLanguageChangesOnlyTheWords() throws IOException {
    JsonNode en = json("generate beams/overhang --seed 7 --json").get(0);
    JsonNode zh = json("generate beams/overhang --seed 7 --lang zh --json").get(0);
    assertEquals(en.get("model"), zh.get("model"));
    assertEquals(en.findValues("answer"), zh.findValues("answer"));
    assertTrue(zh.get("prompt").textValue().contains("外伸梁"));
    assertTrue(en.get("figure").textValue().startsWith("<svg"));
    assertEquals("Ry(B)", en.at("/parts/0/query").textValue());
    assertEquals("kN", en.at("/parts/0/unit").textValue());
  }

  @Test
  void generateWritesBothFigures(@TempDir Path folder) throws IOException {
    assertEquals(0, run("generate", "beams/overhang", "--svg", folder.toString()));
    assertTrue(out.toString().contains("Answer: "));
    assertTrue(Files.readString(folder.resolve("beams/overhang-1.svg")).contains("kN/m"));
    assertFalse(Files.readString(folder.resolve("beams/overhang-1-stage.svg")).contains("kN/m"));
  }

  @Test
  void checkFailsOnceAFolderHoldsABadFile(@TempDir Path folder) throws IOException {
    assertEquals(1, run("check", folder.toString()));
    Files.writeString(folder.resolve("good.yaml"), "title: Pick\nask: [{right: a, wrong: b}]");
    assertEquals(0, run("check", folder.toString(), "--seeds", "5"));
    Files.writeString(folder.resolve("bad.yaml"), "title: Pick\nask: [Ry(A)]");
    assertEquals(1, run("check", folder.toString(), "--json"));
    assertFalse(new ObjectMapper().readTree(out.toString()).get("sound").booleanValue());
    assertTrue(err.toString().contains("bad.yaml:2: ask[0]: this asks about a structure"));
  }

  @ParameterizedTest
  @CsvSource({
    "generate, either the ids of templates or --all",
    "generate --all beams/overhang, either the ids of templates or --all",
    "generate beams/overhang beams/overhung, did you mean \"beams/overhang\"",
    "generate --all --count 0, --count",
    "generate --all --seed 9223372036854775807 --count 2, --seed",
    "generate --all --lang fr, unknown language",
    "list --questions nowhere, nowhere: there is no such folder",
    "check pom.xml, not a folder",
    "check --seeds 0, --seeds"
  })
  void aBadCommandPrintsOnlyItsCause(String line, String cause) {
    assertEquals(1, run(line.split(" ", -1)));
    assertEquals("", out.toString());
    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains(cause), err.toString());
  }
}
