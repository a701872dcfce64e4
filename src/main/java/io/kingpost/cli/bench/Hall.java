package io.kingpost.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kingpost.server.protocol.Frame;
import io.kingpost.store.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The bots of one game, host and students, in one room or several. Its methods return what each
 * student waited.
 */
final class Hall {
  record Room(String id, String pin) {}

  final List<Bot> students = new ArrayList<>();

  private final Crowd crowd;
  private final List<Bot> hosts = new ArrayList<>();

  /** Student i is in room i modulo the number of rooms, and is named by that i. */
  Hall(Crowd crowd, List<Room> rooms, int size) {
    this.crowd = crowd;
    for (Room room : rooms) {
      hosts.add(
          new Bot(
              crowd,
              crowd.anyPort(),
              message("host", Map.of("session", room.id(), "token", Child.TOKEN))));
    }
    for (int i = 0; i < size; i++) {
      Map<String, String> fields =
          Map.of(
              "pin",
              rooms.get(i % rooms.size()).pin(),
              "name",
              Integer.toString(i),
              "secret",
              Secrets.token());
      students.add(new Bot(crowd, crowd.anyPort(), message("join", fields)));
    }
  }

  /** A message whose type comes first, where the floor looks for it. */
  static String message(String type, Map<String, ?> fields) {
    return new String(Frame.of(Map.of("type", type)).with(Frame.of(fields)).bytes(), UTF_8);
  }

  long[] join() {
    crowd.enter(hosts, "hosting");
    return crowd.enter(students, "joined");
  }

  /**
   * Has every host send a command, and waits until every student has a frame of the type {@code
   * effect}.
   */
  long[] command(String type, int round, String effect) {
    String text = message(type, Map.of("round", round));
    return crowd.time(students, effect, () -> hosts.forEach(host -> host.send(text)));
  }

  /** Has every student answer at once, straight after something else is done on the bots' loop. */
  long[] answer(List<String> answers, Runnable first) {
    return crowd.time(
        students,
        "ack",
        () -> {
          first.run();
          for (int i = 0; i < answers.size(); i++) {
            students.get(i).insist(answers.get(i));
          }
        });
  }

  Stream<Bot> everyone() {
    return Stream.concat(hosts.stream(), students.stream());
  }

  long frames() {
    return students.stream().mapToLong(bot -> bot.frames).sum();
  }
}
