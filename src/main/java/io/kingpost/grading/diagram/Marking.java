package io.kingpost.grading.diagram;

import io.kingpost.grading.DiagramKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks a drawing feature by feature. A feature that a bare axis has too, such as a zero or a
 * straight line, earns nothing when it is right and costs when it is wrong. So drawing nothing
 * earns nothing, unless nothing is the answer.
 */
public final class Marking {
  private static final int MOST_REMARKS = 5;

  private record Fault(Feature feature, Axis axis, int section) {}

  private final Gauge gauge;
  private final boolean moments;
  private final List<Fault> faults = new ArrayList<>();
  private int earned;
  private int earnable;
  private int lost;
  private int kept;

  private Marking(DiagramKey key, Sketch sketch) {
    gauge = Gauge.of(key.qualitative(), key.peak(), sketch);
    moments = key.quantity().equals("M");
  }

  public static Marking of(DiagramKey key, Sketch sketch) {
    return new Marking(key, sketch).walk(key, sketch, Integer.MAX_VALUE);
  }

  /** Whether every feature is right. It stops at the first span with a fault. */
  public static boolean isRight(DiagramKey key, Sketch sketch) {
    return new Marking(key, sketch).walk(key, sketch, 1).faults.isEmpty();
  }

  private Marking walk(DiagramKey key, Sketch sketch, int mostFaults) {
    Span before = null;
    for (Profile profile : key.profiles()) {
      for (int index = 0; index < profile.spans() && faults.size() < mostFaults; index++) {
        Span span = Span.of(profile, index, sketch);
        if (span.isDrawn()) {
          mark(span, index > 0 || profile.axis().continues() ? before : null);
          before = span;
        } else {
          miss(span);
          before = null;
        }
      }
    }
    return this;
  }

  public double credit() {
    return earnable == 0 ? (double) kept / (kept + lost) : (double) earned / (earnable + lost);
  }

  /** The ids of the few remarks that say most. */
  public List<String> remarks() {
    return faults.stream()
        .sorted(Comparator.comparing(Fault::feature))
        .map(fault -> fault.feature().at(fault.axis(), fault.section()))
        .distinct()
        .limit(MOST_REMARKS)
        .toList();
  }

  private void mark(Span span, @Nullable Span before) {
    Segment truth = span.truth();
    double start = span.start(gauge.ratio());
    double end = span.end(gauge.ratio());
    if (before == null || jump(span, before, start)) {
      ordinate(span, span.index(), start, truth.start());
    }
    ordinate(span, span.index() + 1, end, truth.end());
    count(span.hasRightCurve(), truth.curve() != Curve.STRAIGHT, Feature.CURVE, span, span.index());
    if (gauge.qualitative() && span.profile().runsPlainly(truth.from(), truth.to())) {
      double rise = truth.end() - truth.start();
      boolean right = gauge.agrees(end - start, rise);
      count(right, gauge.trueSign(rise) != 0, Feature.SLOPE, span, span.index());
    }
    if (!hasRightBreaks(span, start, end)) {
      count(false, false, Feature.BETWEEN, span, span.index());
    }
  }

  /** Marks the step at a span's start. Returns whether the key or the drawing has one. */
  private boolean jump(Span span, Span before, double start) {
    double end = before.end(gauge.ratio());
    double step = span.truth().start() - before.truth().end();
    boolean jumps = gauge.trueSign(step) != 0;
    boolean right =
        gauge.agrees(start - end, step)
            || (!gauge.qualitative()
                && gauge.isNear(start, span.truth().start())
                && gauge.isNear(end, before.truth().end()));
    count(right, jumps, jumps ? Feature.JUMP : Feature.NOJUMP, span, span.index());
    return jumps || start != end;
  }

  private void ordinate(Span span, int section, double drawn, double truth) {
    boolean near = !gauge.qualitative() && gauge.isNear(drawn, truth);
    boolean signed = near || gauge.agrees(drawn, truth);
    if (gauge.trueSign(truth) == 0) {
      Axis axis = span.profile().axis();
      boolean released =
          section == 0
              ? axis.from().released()
              : section == span.profile().spans() && axis.to().released();
      count(signed, false, moments && released ? Feature.HINGE : Feature.ZERO, span, section);
      return;
    }
    count(
        signed, true, gauge.drawnSign(drawn) == 0 ? Feature.NONZERO : Feature.SIGN, span, section);
    if (!gauge.qualitative()) {
      count(near, true, signed ? Feature.VALUE : null, span, section);
    }
  }

  /**
   * A drawing need not break inside a span, as at an extreme, but where it does it must be true.
   */
  private boolean hasRightBreaks(Span span, double start, double end) {
    Segment truth = span.truth();
    Segment whole = new Segment(truth.from(), truth.to(), start, end, truth.curve());
    for (int i = 1; i < span.drawn().size(); i++) {
      double at = span.drawn().get(i).from();
      double left = span.drawn().get(i - 1).end();
      double right = span.drawn().get(i).start();
      double value = span.profile().after(at);
      double off = right - whole.chord(at);
      boolean fits =
          gauge.qualitative()
              ? gauge.drawnSign(right - left) == 0
                  && (gauge.isSlight(off)
                      || (truth.curve() != Curve.STRAIGHT && off * (value - truth.chord(at)) > 0))
              : gauge.isNear(left, value) && gauge.isNear(right, value);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private void miss(Span span) {
    Segment truth = span.truth();
    int each = gauge.qualitative() ? 1 : 2;
    earnable += truth.curve() == Curve.STRAIGHT ? 0 : 1;
    earnable += gauge.trueSign(truth.start()) == 0 ? 0 : each;
    earnable += gauge.trueSign(truth.end()) == 0 ? 0 : each;
    count(false, false, Feature.MISSING, span, span.index());
  }

  private void count(
      boolean right, boolean earns, @Nullable Feature remark, Span span, int section) {
    if (earns) {
      earnable++;
      earned += right ? 1 : 0;
    } else if (right) {
      kept++;
    } else {
      lost++;
    }
    if (!right && remark != null) {
      faults.add(new Fault(remark, span.profile().axis(), section));
    }
  }
}
