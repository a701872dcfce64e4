package io.kingpost.grading.diagram;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.grading.Reading;
import io.kingpost.grading.TypedNumber;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a student drew: each member's segments, in order and without overlaps. */
public final class Sketch {
  /** A break this close to a section, as a share of the length, is taken to be at it. */
  private static final double SNAP = 0.005;

  private static final int MOST_SEGMENTS = 100;
  private static final double LARGEST = 1e15;

  private final Map<String, List<Segment>> members = new HashMap<>();
  private @Nullable Text fault;
  private double peak;

  private Sketch() {}

  /** Reads an answer as it came from a client. See {@link #fault} before using it. */
  public static Sketch read(JsonNode given, List<Profile> profiles, String unit) {
    Sketch sketch = new Sketch();
    if (given.isObject()) {
      for (Map.Entry<String, JsonNode> member : given.properties()) {
        sketch.fault = sketch.add(member.getKey(), member.getValue(), profiles, unit);
        if (sketch.fault != null) {
          break;
        }
      }
    } else if (!given.isMissingNode() && !given.isNull() && !"".equals(given.textValue())) {
      sketch.fault = new Text("A diagram is a list of segments for each member.", "图形应为各杆的分段列表。");
    }
    return sketch;
  }

  /** The drawing of true diagrams. */
  public static Sketch of(List<Profile> profiles) {
    Sketch sketch = new Sketch();
    profiles.forEach(
        profile -> sketch.put(profile.axis(), profile.arcs().stream().map(Arc::segment).toList()));
    return sketch;
  }

  private void put(Axis axis, List<Segment> segments) {
    members.put(axis.name(), segments);
    for (Segment segment : segments) {
      peak = Math.max(peak, Math.max(Math.abs(segment.start()), Math.abs(segment.end())));
    }
  }

  /** Why it could not be read, if it could not. */
  public @Nullable Text fault() {
    return fault;
  }

  public boolean isBlank() {
    return members.isEmpty();
  }

  List<Segment> on(Axis axis) {
    return members.getOrDefault(axis.name(), List.of());
  }

  /** The size of its largest ordinate. */
  public double peak() {
    return peak;
  }

  /** Its mirror image in the axes. */
  public Sketch negated() {
    Sketch mirror = new Sketch();
    mirror.peak = peak;
    members.forEach(
        (name, list) -> mirror.members.put(name, list.stream().map(Segment::negated).toList()));
    return mirror;
  }

  private @Nullable Text add(String name, JsonNode list, List<Profile> profiles, String unit) {
    Axis axis = axis(name, profiles);
    if (axis == null) {
      return new Text("The diagram names a member that is not asked for.", "图形中含有本题未要求的杆件。");
    }
    if (!(list.isArray() || list.isNull()) || list.size() > MOST_SEGMENTS) {
      return new Text(
          name + " needs a list of at most " + MOST_SEGMENTS + " segments.",
          name + " 杆应为不超过 " + MOST_SEGMENTS + " 段的列表。");
    }
    List<Segment> segments = new ArrayList<>();
    for (JsonNode json : list) {
      Segment segment = segment(json, unit);
      if (segment == null) {
        return new Text(
            "Each segment of %s needs the numbers from, to, start and end, and a curve: straight, above or below."
                .formatted(name),
            name + " 杆的每一段须给出数值 from、to、start、end，以及线形 straight、above 或 below。");
      }
      segments.add(segment);
    }
    segments.sort(Comparator.comparingDouble(Segment::from));
    if (!liesAlong(segments, axis)) {
      return new Text(
          "The segments of " + name + " must lie on the member, run forward and not overlap.",
          name + " 杆的各段须在杆上、起点在终点之前，且互不重叠。");
    }
    if (!segments.isEmpty()) {
      put(axis, snapped(segments, axis));
    }
    return null;
  }

  private static @Nullable Axis axis(String name, List<Profile> profiles) {
    for (Profile profile : profiles) {
      if (profile.axis().name().equals(name)) {
        return profile.axis();
      }
    }
    return null;
  }

  private static @Nullable Segment segment(JsonNode json, String unit) {
    double from = number(json.path("from"), "m");
    double to = number(json.path("to"), "m");
    double start = number(json.path("start"), unit);
    double end = number(json.path("end"), unit);
    Curve curve =
        switch (json.hasNonNull("curve") ? json.path("curve").asText() : "straight") {
          case "straight" -> Curve.STRAIGHT;
          case "above" -> Curve.ABOVE;
          case "below" -> Curve.BELOW;
          default -> null;
        };
    return curve == null || Double.isNaN(from + to + start + end)
        ? null
        : new Segment(from, to, start, end, curve);
  }

  /** Not a number where there is none. */
  private static double number(JsonNode json, String unit) {
    double value =
        json.isNumber()
            ? json.doubleValue()
            : TypedNumber.read(json, unit) instanceof Reading.Value typed
                ? typed.value()
                : Double.NaN;
    return Math.abs(value) <= LARGEST ? value : Double.NaN;
  }

  private static boolean liesAlong(List<Segment> segments, Axis axis) {
    double reach = SNAP * axis.length();
    double done = 0;
    for (Segment segment : segments) {
      if (segment.from() < done - reach || segment.to() <= segment.from()) {
        return false;
      }
      done = Math.max(done, segment.to());
    }
    return done <= axis.length() + reach;
  }

  /** Closes the cracks that rounding leaves, and moves the nearest break onto each section. */
  private static List<Segment> snapped(List<Segment> segments, Axis axis) {
    double reach = SNAP * axis.length();
    double[] ends = new double[2 * segments.size()];
    for (int i = 0; i < segments.size(); i++) {
      double from = segments.get(i).from();
      ends[2 * i] = i > 0 && from - ends[2 * i - 1] <= reach ? ends[2 * i - 1] : from;
      ends[2 * i + 1] = segments.get(i).to();
    }
    double[] moved = ends.clone();
    for (double section : axis.sections()) {
      double nearest = ends[0];
      for (double end : ends) {
        nearest = Math.abs(end - section) < Math.abs(nearest - section) ? end : nearest;
      }
      for (int i = 0; i < ends.length; i++) {
        if (ends[i] == nearest && Math.abs(nearest - section) <= reach) {
          moved[i] = section;
        }
      }
    }
    List<Segment> snapped = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment drawn = segments.get(i);
      if (moved[2 * i + 1] > moved[2 * i]) {
        snapped.add(
            new Segment(moved[2 * i], moved[2 * i + 1], drawn.start(), drawn.end(), drawn.curve()));
      }
    }
    return snapped;
  }
}
