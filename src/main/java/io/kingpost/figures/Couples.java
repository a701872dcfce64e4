package io.kingpost.figures;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws couples as curved arrows. One beside a hinge curves round the member that takes it. */
final class Couples {
  private static final double RADIUS = 14;
  private static final double HEAD = 8;
  private static final double SWEEP = 200;
  private static final double HINGE_SWEEP = 150;

  /** Fits on one side of a beam, or of the edge of a distributed load. */
  private static final double SHORT_SWEEP = 130;

  private final Sheet sheet;
  private final Skeleton skeleton;
  private final Ink ink;
  private final List<Curl> curls = new ArrayList<>();

  private record Curl(Vec centre, Vec bulge, double radius, Label label) {}

  /** The direction of an arc's middle, and its extent in degrees. */
  private record Arc(Vec bulge, double sweep) {}

  Couples(Sheet sheet, Skeleton skeleton, Ink ink) {
    this.sheet = sheet;
    this.skeleton = skeleton;
    this.ink = ink;
  }

  /** Draws the model's own couples. */
  void addLoads(Givens givens) {
    List<Load> loads = skeleton.model.loads();
    for (int i = 0; i < loads.size(); i++) {
      if (loads.get(i) instanceof Load.Moment moment && moment.m() != 0) {
        add(moment, givens.label(i, Given.Component.COUPLE, moment.m()));
      }
    }
  }

  void add(Load.Moment moment, Label label) {
    Vec centre = skeleton.at(skeleton.model.pointAt(moment.place()));
    long earlier = curls.stream().filter(curl -> curl.centre.distance(centre) < 1).count();
    Optional<Vec> side = sideOfHinge(moment.place());
    double radius = side.isPresent() ? RADIUS : RADIUS + 7.0 * earlier;
    Arc arc = side.map(arm -> besideHinge(centre, arm)).orElseGet(() -> roomiest(centre, radius));
    arrow(sheet, ink, Pen.BOLD, centre, radius, arc.bulge, Math.copySign(arc.sweep, moment.m()));
    if (side.isEmpty() && moment.place() instanceof Place.OnMember) {
      sheet.circle(ink, Pen.SOLID, centre, 2.6);
    }
    curls.add(new Curl(centre, arc.bulge, radius, label));
  }

  /** A curved arrow whose middle lies towards {@code bulge}; counter-clockwise if positive. */
  static void arrow(
      Sheet sheet, Ink ink, Pen pen, Vec centre, double radius, Vec bulge, double sweep) {
    double from = bulge.degrees() - sweep / 2;
    double head = Math.copySign(Math.toDegrees((HEAD - 1) / radius), sweep);
    sheet.arc(ink, pen, centre, radius, from, sweep - head);
    Vec neck = centre.plus(Vec.atDegrees(from + sweep - head), radius);
    Vec tip = centre.plus(Vec.atDegrees(from + sweep), radius);
    sheet.head(ink, tip, tip.minus(neck).unit(), HEAD, true);
  }

  void label() {
    for (Curl curl : curls) {
      Label label = curl.label;
      Vec top = curl.centre.plus(Vec.UP, curl.radius);
      Vec bottom = curl.centre.plus(Vec.DOWN, curl.radius);
      Vec lean = new Vec(curl.bulge.x() * 6, 0);
      List<Vec> centres = new ArrayList<>();
      for (double shift : new double[] {0, 0.35, -0.35}) {
        Vec aside = lean.plus(Vec.RIGHT, shift * label.width());
        centres.add(label.beside(top, Vec.UP, 4.5).plus(aside));
        centres.add(label.beside(bottom, Vec.DOWN, 4.5).plus(aside));
      }
      if (curl.bulge.y() > 0.5) {
        Collections.swap(centres, 0, 1);
      } else if (curl.bulge.y() < -0.5) {
        centres.removeIf(centre -> centre.y() > curl.centre.y());
      }
      for (int degrees : new int[] {45, 135, 0, 180, -45, -135}) {
        Vec direction = Vec.atDegrees(degrees);
        if (direction.dot(curl.bulge) > -0.1) {
          centres.add(label.beside(curl.centre, direction, curl.radius + 4));
        }
      }
      Vec onArc = curl.centre.plus(curl.bulge.turned(Vec.atDegrees(30)), curl.radius);
      Placement.first(sheet, ink, label, centres, onArc);
    }
  }

  /** The side with the least in the way, where a couple's two ends stay clear of the members. */
  private Arc roomiest(Vec centre, double radius) {
    Arc best = new Arc(Vec.RIGHT, SWEEP);
    int least = Integer.MAX_VALUE;
    for (double sweep : new double[] {SWEEP, SHORT_SWEEP}) {
      for (int degrees : new int[] {0, 180, 90, 270, 45, 135, 225, 315}) {
        Arc arc = new Arc(Vec.atDegrees(degrees), sweep);
        int crowding = (degrees % 90 == 0 ? 0 : 1) + (sweep == SWEEP ? 0 : 3);
        for (int step = -4; step <= 4; step++) {
          Vec point = centre.plus(Vec.atDegrees(degrees + sweep * step / 8), radius);
          crowding += sheet.obstacles.crowding(point, point, 2) * (Math.abs(step) > 2 ? 3 : 2);
        }
        crowding += 6 * overLoads(centre, radius, arc);
        if (crowding < least) {
          least = crowding;
          best = arc;
        }
      }
    }
    return best;
  }

  /** It still crosses its own member, but swings to the side that has no distributed load. */
  private Arc besideHinge(Vec centre, Vec arm) {
    return Stream.of(
            new Arc(arm, HINGE_SWEEP),
            new Arc(arm.turned(Vec.atDegrees(-38)), 90),
            new Arc(arm.turned(Vec.atDegrees(38)), 90))
        .min(Comparator.comparingInt(arc -> overLoads(centre, RADIUS, arc)))
        .orElseThrow();
  }

  /** How many of nine points along an arc fall on the arrows of distributed loads. */
  private int overLoads(Vec centre, double radius, Arc arc) {
    int count = 0;
    for (int step = -4; step <= 4; step++) {
      Vec direction = arc.bulge.turned(Vec.atDegrees(arc.sweep * step / 8));
      count += sheet.obstacles.isOnLightLine(centre.plus(direction, radius), 3) ? 1 : 0;
    }
    return count;
  }

  private Optional<Vec> sideOfHinge(Place place) {
    Model model = skeleton.model;
    Vec point = skeleton.at(model.pointAt(place));
    for (String node : model.nodes().keySet()) {
      if (skeleton.at(node).distance(point) > 0.01) {
        continue;
      }
      List<Member> members = model.membersAt(node);
      List<Member> rigid = members.stream().filter(each -> each.rigidlyJoinedAt(node)).toList();
      if (members.size() > 1 && rigid.size() < members.size()) {
        if (place instanceof Place.OnMember on) {
          return Optional.of(skeleton.arm(model.member(on.member()), node));
        }
        return rigid.stream().findFirst().map(member -> skeleton.arm(member, node));
      }
    }
    return Optional.empty();
  }
}
