package io.kingpost.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** Writes a diagram's values, each once: at a point, or along a level stretch. */
final class Values {
  /** Equal values that lie this close, as inside a frame's corner, share one label. */
  private static final double NEAR = 22;

  private final Sheet sheet;
  private final List<Value> values = new ArrayList<>();

  /**
   * A value that holds from a to b.
   *
   * @param out the direction from the member to the value
   * @param inward the direction along the member towards the stretch that the value belongs to
   */
  private record Value(double value, Vec a, Vec b, Vec out, Vec inward) {
    boolean touches(Vec point) {
      return a.distance(point) < 0.01 || b.distance(point) < 0.01;
    }

    boolean isPoint() {
      return a.distance(b) < 0.01;
    }

    boolean equalsInValue(Value other) {
      return Math.abs(value - other.value) <= 1e-6 * Math.abs(value);
    }

    boolean repeats(Value other) {
      return equalsInValue(other) && (touches(other.a) || touches(other.b));
    }

    boolean isNear(Value other) {
      return isPoint() && Math.min(a.distance(other.a), a.distance(other.b)) < NEAR;
    }
  }

  Values(Sheet sheet) {
    this.sheet = sheet;
  }

  void point(double value, Vec tip, Vec positiveSide, Vec inward) {
    add(new Value(value, tip, tip, positiveSide.times(Math.signum(value)), inward));
  }

  void level(double value, Vec a, Vec b, Vec positiveSide) {
    add(new Value(value, a, b, positiveSide.times(Math.signum(value)), b.minus(a).unit()));
  }

  /** The largest go first, and so get the best places. */
  void write() {
    values.sort(Comparator.comparingDouble(value -> -Math.abs(value.value)));
    List<Value> written = new ArrayList<>();
    for (Value value : values) {
      if (written.stream().anyMatch(other -> value.equalsInValue(other) && value.isNear(other))) {
        continue;
      }
      written.add(value);
      // Two values at one point each keep to their own side of it.
      boolean shared =
          value.isPoint() && values.stream().filter(other -> other.touches(value.a)).count() > 1;
      double[] shifts = shared ? new double[] {1, 0.5, 0} : new double[] {0, 0.5, -0.5, 1, -1};
      Label label = Label.plain(Ordinates.print(value.value));
      double half = label.at(Vec.ZERO).reach(value.inward);
      Vec middle = value.a.towards(value.b, 0.5);
      List<Vec> centres = new ArrayList<>();
      double slide = Math.max(half + 2.5, value.a.distance(value.b) / 3);
      for (double gap : new double[] {3, 6}) {
        for (double shift : shifts) {
          centres.add(label.clearOf(middle.plus(value.inward, shift * slide), value.out, gap));
        }
      }
      Placement.first(sheet, Lobes.ink(value.value), label, centres, middle);
    }
  }

  private void add(Value added) {
    if (added.value == 0) {
      return;
    }
    Value whole = added;
    for (Iterator<Value> earlier = values.iterator(); earlier.hasNext(); ) {
      Value other = earlier.next();
      if (other.repeats(whole)) {
        List<Vec> ends = List.of(whole.a, whole.b, other.a, other.b);
        Comparator<Vec> along = Comparator.comparingDouble(whole.inward::dot);
        Vec a = Collections.min(ends, along);
        whole = new Value(whole.value, a, Collections.max(ends, along), whole.out, whole.inward);
        earlier.remove();
      }
    }
    values.add(whole);
  }
}
