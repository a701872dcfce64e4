package io.kingpost.mechanics.stiffness;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import java.util.ArrayList;
import java.util.List;

/** Replaces a load by forces that do the same work in any cubic deflection. */
final class PointLoads {
  /** Gauss's three points, as shares of the loaded length. */
  private static final double[] PLACES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private PointLoads() {}

  /** Empty for anything but a force or a distributed load. */
  static List<Load.Force> of(Model model, Load load) {
    if (!(load instanceof Load.Distributed spread)) {
      return load instanceof Load.Force force ? List.of(force) : List.of();
    }
    Point unit = spread.direction().perUnitLength(model.direction(model.member(spread.member())));
    double width = spread.end() - spread.start();
    List<Load.Force> forces = new ArrayList<>();
    for (int i = 0; i < PLACES.length; i++) {
      double q = spread.qStart() + (spread.qEnd() - spread.qStart()) * PLACES[i];
      Point force = unit.times(q * width * WEIGHTS[i]);
      Place place = new Place.OnMember(spread.member(), spread.start() + width * PLACES[i]);
      forces.add(new Load.Force(place, force.x(), force.y()));
    }
    return forces;
  }
}
