package io.kingpost.figures;

import io.kingpost.figures.Given.Axis;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The dimensions along one axis, which together locate every node, load and section.
 *
 * @param stations in rising order of coordinate
 * @param labels one for each gap between stations
 */
record Chain(Axis axis, List<Station> stations, List<Label> labels) {
  /** The anchors that share a coordinate, nodes first. */
  record Station(double coordinate, List<Spot> spots) {}

  record Spot(Anchor anchor, Point point) {}

  static Chain of(Axis axis, Model model, Marks marks, Givens givens) {
    Box extent = Skeleton.extent(model);
    double slack = 2e-6 * Math.max(extent.width(), extent.height());
    return of(axis, spots(axis, model, marks), slack, givens);
  }

  /** Spots within {@code slack} of each other share a station. */
  static Chain of(Axis axis, List<Spot> spots, double slack, Givens givens) {
    List<Station> stations = new ArrayList<>();
    for (Spot spot : spots) {
      double coordinate = axis == Axis.X ? spot.point.x() : spot.point.y();
      stations.stream()
          .filter(station -> Math.abs(station.coordinate - coordinate) <= slack)
          .findFirst()
          .ifPresentOrElse(
              station -> station.spots.add(spot),
              () -> stations.add(new Station(coordinate, new ArrayList<>(List.of(spot)))));
    }
    stations.sort(Comparator.comparingDouble(Station::coordinate));
    List<Label> labels = new ArrayList<>();
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      double length = to.coordinate - from.coordinate;
      labels.add(
          givens.label(
              new Given.Length(axis, from.spots.get(0).anchor, to.spots.get(0).anchor, length)));
    }
    return new Chain(axis, stations, labels);
  }

  private static List<Spot> spots(Axis axis, Model model, Marks marks) {
    List<Spot> spots = new ArrayList<>();
    model.nodes().forEach((name, point) -> spots.add(new Spot(new Anchor.Node(name), point)));
    Map<Anchor, Place.OnMember> places = new LinkedHashMap<>();
    for (int i = 0; i < model.loads().size(); i++) {
      Load load = model.loads().get(i);
      if (load instanceof Load.Force force && force.place() instanceof Place.OnMember on) {
        places.put(new Anchor.LoadAt(i), on);
      } else if (load instanceof Load.Moment couple
          && couple.place() instanceof Place.OnMember on) {
        places.put(new Anchor.LoadAt(i), on);
      } else if (load instanceof Load.Distributed spread && !isWhole(model, spread)) {
        places.put(new Anchor.LoadStart(i), new Place.OnMember(spread.member(), spread.start()));
        places.put(new Anchor.LoadEnd(i), new Place.OnMember(spread.member(), spread.end()));
      }
    }
    for (Marks.Section cut : marks.sections()) {
      places.put(new Anchor.Section(cut), new Place.OnMember(cut.member(), cut.distance()));
    }
    places.forEach(
        (anchor, place) -> {
          // One coordinate fixes a point of a member: its height on a steep one, otherwise its x.
          boolean steep = Math.abs(model.direction(model.member(place.member())).x()) < 0.35;
          if (steep == (axis == Axis.Y)) {
            spots.add(new Spot(anchor, model.pointAt(place)));
          }
        });
    return spots;
  }

  static boolean isWhole(Model model, Load.Distributed load) {
    return load.end() - load.start() >= model.length(model.member(load.member())) * (1 - 2e-6);
  }
}
