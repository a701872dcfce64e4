package io.kingpost.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.Codec;
import io.kingpost.input.BadInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the students answer, and whether it was all kept. A third of the answers are wrong in every
 * part.
 */
final class Papers {
  private final List<Hall.Room> rooms;
  private final List<Bot> students;
  private final List<String> players;

  /** Call it just after the students have joined. */
  Papers(List<Hall.Room> rooms, List<Bot> students) {
    this.rooms = rooms;
    this.students = students;
    players =
        students.stream()
            .map(bot -> Codec.read(bot.heard.getBytes(), JsonNode.class).path("player").asText())
            .toList();
  }

  /**
   * Each student's message for the question that they have just heard. Numbers are typed as text,
   * with their unit.
   */
  List<String> write(Child node, int round) {
    Map<String, JsonNode> partsByQuestion = new HashMap<>();
    List<String> answers = new ArrayList<>();
    for (int i = 0; i < students.size(); i++) {
      String session = rooms.get(i % rooms.size()).id();
      String path = "/api/sessions/" + session + "/rounds/" + round + "/players/" + players.get(i);
      Map<String, Object> typed = new LinkedHashMap<>();
      for (JsonNode part :
          partsByQuestion.computeIfAbsent(
              session + students.get(i).heard, unused -> node.call(path, null).path("parts"))) {
        JsonNode key = part.path("answer");
        boolean right = isRight(i, round);
        if (key.isNumber()) {
          typed.put(
              part.path("id").asText(),
              new BigDecimal(
                          key.asDouble() * (right ? 1 : 3)
                              + (right ? 0 : Math.copySign(1000, key.asDouble())),
                          new MathContext(4))
                      .toPlainString()
                  + " "
                  + part.path("unit").asText());
        } else if (right) {
          typed.put(part.path("id").asText(), key);
        }
      }
      answers.add(Hall.message("answer", Map.of("id", round, "round", round, "parts", typed)));
    }
    return answers;
  }

  /**
   * Fails unless the results hold each student's answer to each round, with the credit that it
   * deserved.
   */
  void check(Child node, int rounds) {
    long sound = 0;
    for (Hall.Room room : rooms) {
      for (JsonNode player :
          node.call("/api/sessions/" + room.id() + "/results", null).path("players")) {
        int student = Integer.parseInt(player.path("name").asText());
        List<Double> deserved =
            IntStream.rangeClosed(1, rounds)
                .mapToObj(round -> isRight(student, round) ? 1.0 : 0.0)
                .toList();
        sound +=
            player.findValues("credit").stream().map(JsonNode::asDouble).toList().equals(deserved)
                ? 1
                : 0;
      }
    }
    if (sound != students.size()) {
      throw new BadInput(
          "The results are right for only " + sound + " of " + students.size() + " students");
    }
  }

  private static boolean isRight(int student, int round) {
    return (student + round) % 3 != 0;
  }
}
