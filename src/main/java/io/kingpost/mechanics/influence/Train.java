package io.kingpost.mechanics.influence;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Downward loads that move together, and never turn round.
 *
 * @param loads from left to right
 * @param gaps between neighbours, so one fewer
 */
public record Train(List<Double> loads, List<Double> gaps) {
  private static final double TIE = 1e-9;

  /**
   * The train at rest.
   *
   * @param position of its first load
   * @param ordinates of the influence line under each load
   */
  public record Stand(double position, List<Double> ordinates, double value) {}

  public Train {
    loads = List.copyOf(loads);
    gaps = List.copyOf(gaps);
    if (gaps.size() != loads.size() - 1) {
      throw new BadInput("a train has one gap fewer than it has loads");
    }
    if (Stream.concat(loads.stream(), gaps.stream()).anyMatch(size -> size <= 0)) {
      throw new BadInput("a train's loads and gaps are greater than 0");
    }
  }

  /** How far a load is from the first. */
  public double offset(int load) {
    return gaps.stream().limit(load).mapToDouble(Double::doubleValue).sum();
  }

  /** With one load at a position, on whichever side of a jump goes further towards a sign. */
  public Stand with(InfluenceLine line, int load, double at, int sign) {
    double position = at - offset(load);
    return further(stand(line, position, Side.BEFORE), stand(line, position, Side.AFTER), sign);
  }

  /**
   * Where it gives the most positive value for a sign of 1, and the most negative for -1. It may
   * stand partly or wholly off the track. The effect is a polynomial of the position until a load
   * crosses a break in the line, so only those crossings and the turning points can be worst.
   */
  public Stand worst(InfluenceLine line, int sign) {
    double length = line.track().length();
    List<Double> crossings = new ArrayList<>();
    for (int load = 0; load < loads.size(); load++) {
      crossings.add(0 - offset(load));
      for (Diagram.Piece piece : line.whole().pieces()) {
        crossings.add(piece.to() - offset(load));
      }
    }
    List<Double> positions = new ArrayList<>(crossings);
    for (double crossing : crossings) {
      // A load may do most harm by having just run off a free end.
      positions.addAll(List.of(crossing - 10 * TIE * length, crossing + 10 * TIE * length));
    }
    if (!line.isStraight()) {
      Fit.between(crossings, Fit.CUBIC, at -> stand(line, at, Side.AFTER).value)
          .pieces()
          .forEach(piece -> piece.turningPoints().forEach(turn -> positions.add(turn.at())));
    }
    Stand worst = stand(line, 2 * length, Side.AFTER);
    for (double position : positions) {
      worst = further(worst, with(line, 0, position, sign), sign);
    }
    return worst;
  }

  private Stand stand(InfluenceLine line, double position, Side side) {
    List<Double> ordinates = new ArrayList<>();
    double value = 0;
    for (int load = 0; load < loads.size(); load++) {
      ordinates.add(line.at(position + offset(load), side));
      value += loads.get(load) * ordinates.get(load);
    }
    return new Stand(position, List.copyOf(ordinates), value);
  }

  private static Stand further(Stand first, Stand second, int sign) {
    return sign * (second.value - first.value) > TIE * Math.abs(first.value) ? second : first;
  }
}
