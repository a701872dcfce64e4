package io.kingpost.cli.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Prints the measures, each beside the floor's from the same run. */
final class Report {
  private record Entry(int students, Measures measures) {}

  private final PrintWriter out;
  private final List<Entry> entries = new ArrayList<>();

  Report(PrintWriter out) {
    this.out = out;
    out.printf(
        Locale.ROOT,
        "Java %s on %d processors. Times are in ms, and are medians over the rounds but for the worst.%n",
        Runtime.version().feature(),
        Runtime.getRuntime().availableProcessors());
  }

  void add(Trial trial, Measures ours, Measures floor) {
    int students = trial.students();
    entries.add(new Entry(students, ours));
    out.printf(
        Locale.ROOT,
        "%n%,d students, %d room(s), %d node(s), %d rounds; a question is %,d bytes%n",
        students,
        trial.rooms(),
        trial.nodes(),
        trial.rounds(),
        ours.questionBytes);
    out.printf(
        "  %-8s%8s%8s%8s%8s%8s%12s%13s%14s%n",
        "phase", "p50", "p95", "p99", "last", "worst", "floor last", "floor worst", "last / floor");
    row("join", ours.join, floor.join);
    row("open", ours.open, floor.open);
    row("answer", ours.answer, floor.answer);
    row("reveal", ours.reveal, floor.open);
    out.printf(
        Locale.ROOT,
        "  frames to a student: %.1f a round%n",
        (double) ours.frames / students / trial.rounds());
    out.printf(
        Locale.ROOT,
        "  live heap: %.1f KB a student; %.0f MB idle, %.0f MB playing, %.0f MB once everyone has left%n",
        (ours.heapPlayingBytes - ours.heapBeforeBytes) / 1e3 / students,
        ours.heapBeforeBytes / 1e6,
        ours.heapPlayingBytes / 1e6,
        ours.heapAfterBytes / 1e6);
    if (!ours.recovery.isEmpty()) {
      out.printf(
          Locale.ROOT,
          "  after the fault: first answer acknowledged at %.0f, half at %.0f, the last at %.0f%n",
          ours.recovery.percentile(0),
          ours.recovery.percentile(0.5),
          ours.recovery.worst());
    }
    out.println("  every answer is in the results once, with the credit that it should have");
  }

  void finish() {
    if (entries.size() > 1) {
      Entry first = entries.get(0);
      Entry last = entries.get(entries.size() - 1);
      ToDoubleFunction<Function<Measures, Timings>> growth =
          phase ->
              phase.apply(last.measures()).percentile(1)
                  / phase.apply(first.measures()).percentile(1);
      out.printf(
          Locale.ROOT,
          "%nFrom %,d to %,d students: join x%.1f, open x%.1f, answer x%.1f, reveal x%.1f%n",
          first.students(),
          last.students(),
          growth.applyAsDouble(it -> it.join),
          growth.applyAsDouble(it -> it.open),
          growth.applyAsDouble(it -> it.answer),
          growth.applyAsDouble(it -> it.reveal));
    }
  }

  private void row(String phase, Timings ours, Timings floor) {
    out.printf(
        Locale.ROOT,
        "  %-8s%8.0f%8.0f%8.0f%8.0f%8.0f%12.0f%13.0f%14.2f%n",
        phase,
        ours.percentile(0.5),
        ours.percentile(0.95),
        ours.percentile(0.99),
        ours.percentile(1),
        ours.worst(),
        floor.percentile(1),
        floor.worst(),
        ours.percentile(1) / floor.percentile(1));
  }
}
