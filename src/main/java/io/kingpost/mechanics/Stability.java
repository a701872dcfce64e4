package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Whether a structure stands, from its geometry alone.
 *
 * @param mechanisms the number of independent infinitesimal motions
 * @param redundants the number of independent states of self-stress
 */
public record Stability(Kind kind, int mechanisms, int redundants) {
  /** The four classes of geometric composition. */
  public enum Kind {
    DETERMINATE,
    INDETERMINATE,
    /** It moves, but only infinitesimally (瞬变). */
    INSTANTANEOUS,
    /** It moves finitely (常变). */
    MECHANISM;

    /** The name used in JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Stability of(Model model) {
    Statics statics = new Statics(model);
    Elimination geometry = Elimination.byGeometry(statics);
    int redundants = geometry.redundants().size();
    if (geometry.mechanisms() == 0) {
      return stable(redundants);
    }
    // With no self-stress the constraints are independent, and every motion continues.
    boolean finite = redundants == 0 || FiniteMotion.exists(new Linkage(statics, geometry));
    return new Stability(
        finite ? Kind.MECHANISM : Kind.INSTANTANEOUS, geometry.mechanisms(), redundants);
  }

  /**
   * The independent infinitesimal motions: for each, how every node moves, the farthest by 1.
   * Members stay straight between their nodes. A stable structure has none.
   */
  public static List<Map<String, Point>> modes(Model model) {
    Statics statics = new Statics(model);
    List<Map<String, Point>> modes = new ArrayList<>();
    for (double[] movements : Elimination.byGeometry(statics).modes()) {
      Map<String, Point> mode = new LinkedHashMap<>();
      model.nodes().keySet().forEach(node -> mode.put(node, statics.translation(node, movements)));
      double farthest = mode.values().stream().mapToDouble(Point::length).max().orElseThrow();
      mode.replaceAll((node, movement) -> movement.times(1 / farthest));
      modes.add(Collections.unmodifiableMap(mode));
    }
    return List.copyOf(modes);
  }

  static Stability stable(int redundants) {
    return new Stability(redundants == 0 ? Kind.DETERMINATE : Kind.INDETERMINATE, 0, redundants);
  }

  public boolean isStable() {
    return mechanisms == 0;
  }
}
