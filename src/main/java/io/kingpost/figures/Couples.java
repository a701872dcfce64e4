package io.kingpost.figures;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Draws couples as curved arrows. One beside a hinge curves round the member that takes it. */
final class Couples {
  private static final double RADIUS = 14;
  private static final double HEAD = 8;

  private final Sheet sheet;
  private final Skeleton skeleton;
  private final List<Curl> curls = new ArrayList<>();

  private record Curl(Vec centre, Vec bulge, double radius, Label label) {}

  Couples(Sheet sheet, Skeleton skeleton) {
    this.sheet = sheet;
    this.skeleton = skeleton;
  }

  void add(Load.Moment moment, Label label) {
    Vec centre = skeleton.at(skeleton.model.pointAt(moment.place()));
    long earlier = curls.stream().filter(curl -> curl.centre.distance(centre) < 1).count();
    Optional<Vec> side = sideOfHinge(moment.place());
    double radius = side.isPresent() ? RADIUS : RADIUS + 7.0 * earlier;
    Vec bulge = side.orElseGet(() -> roomiest(centre, radius));
    double sweep = side.isPresent() ? 150 : 200;
    arrow(sheet, Pen.BOLD, centre, radius, bulge, Math.copySign(sweep, moment.m()));
    if (side.isEmpty() && moment.place() instanceof Place.OnMember) {
      sheet.circle(Ink.LOAD, Pen.SOLID, centre, 2.6);
    }
    curls.add(new Curl(centre, bulge, radius, label));
  }

  /** A curved arrow whose middle lies towards {@code bulge}; counter-clockwise if positive. */
  static void arrow(Sheet sheet, Pen pen, Vec centre, double radius, Vec bulge, double sweep) {
    double from = bulge.degrees() - sweep / 2;
    double head = Math.copySign(Math.toDegrees((HEAD - 1) / radius), sweep);
    sheet.arc(Ink.LOAD, pen, centre, radius, from, sweep - head);
    Vec neck = centre.plus(Vec.atDegrees(from + sweep - head), radius);
    Vec tip = centre.plus(Vec.atDegrees(from + sweep), radius);
    sheet.head(Ink.LOAD, tip, tip.minus(neck).unit(), HEAD, true);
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
      Placement.first(sheet, Ink.LOAD, label, centres, onArc);
    }
  }

  /** The side with the least in the way, where a couple's two ends stay clear of the members. */
  private Vec roomiest(Vec centre, double radius) {
    Vec best = Vec.RIGHT;
    int least = Integer.MAX_VALUE;
    for (int degrees : new int[] {0, 180, 90, 270, 45, 135, 225, 315}) {
      int crowding = degrees % 90 == 0 ? 0 : 1;
      for (int turn = -100; turn <= 100; turn += 25) {
        Vec point = centre.plus(Vec.atDegrees(degrees + turn), radius);
        crowding += sheet.obstacles.crowding(point, point, 2) * (Math.abs(turn) > 60 ? 2 : 1);
      }
      if (crowding < least) {
        least = crowding;
        best = Vec.atDegrees(degrees);
      }
    }
    return best;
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
