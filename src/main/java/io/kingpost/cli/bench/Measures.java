package io.kingpost.cli.bench;

/** What one server's game came to. */
final class Measures {
  final Timings join = new Timings();
  final Timings open = new Timings();
  final Timings answer = new Timings();
  final Timings reveal = new Timings();

  /** From a fault until each student's answer was acknowledged. */
  final Timings recovery = new Timings();

  int questionBytes;
  long frames;

  /** Over all nodes, after a full collection. */
  long heapBeforeBytes;

  long heapPlayingBytes;
  long heapAfterBytes;
}
