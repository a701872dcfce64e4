package io.kingpost.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The Kingpost nodes of one trial, with a temporary folder for their data. */
final class Nodes implements AutoCloseable {
  final List<Child> all = new ArrayList<>();

  private final Path folder = Files.createTempDirectory("kingpost-bench");
  private final List<String> members = new ArrayList<>();

  Nodes() throws IOException {}

  void start(Trial trial) throws IOException {
    while (members.size() < trial.nodes()) {
      members.add(Child.HOST + ":" + Child.freePort());
    }
    for (String member : members) {
      int port = Child.freePort();
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "serve",
                  "--bind",
                  Child.HOST,
                  "--port",
                  Integer.toString(port),
                  "--data",
                  folder.toString()));
      if (trial.database() != null) {
        arguments.addAll(List.of("--database", trial.database()));
      }
      if (trial.nodes() > 1) {
        arguments.addAll(List.of("--cluster-bind", member, "--cluster", String.join(",", members)));
      }
      all.add(new Child(port, trial.jvm(), arguments));
    }
    all.forEach(Child::awaitReady);
    all.forEach(
        node ->
            node.await(
                "find the others",
                () ->
                    all.size() == 1
                        || members.stream().allMatch(node.lastLine("members are")::contains)));
  }

  /** The node that last took a session over. Log lines begin with their time. */
  Child ownerOf(String session) {
    return Collections.max(
        all, Comparator.comparing(node -> node.lastLine("Running session " + session)));
  }

  long liveHeapBytes() {
    return all.stream().mapToLong(Child::liveHeapBytes).sum();
  }

  @Override
  public void close() throws IOException {
    all.forEach(Child::close);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
