package io.kingpost.cli.bench;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is to be measured.
 *
 * @param jvm further flags for the servers' JVMs
 */
record Trial(
    int students,
    int rooms,
    int rounds,
    int nodes,
    @Nullable String database,
    String template,
    @Nullable Fault fault,
    List<String> jvm) {
  enum Fault {
    KILL,
    FREEZE
  }
}
