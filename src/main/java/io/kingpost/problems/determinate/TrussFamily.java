package io.kingpost.problems.determinate;

import io.kingpost.input.Node;
import io.kingpost.problems.Family;
import io.kingpost.problems.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The family {@code truss}: a simply supported truss with parallel chords. Each round gets its own
 * number of panels, loaded joints and section.
 */
public final class TrussFamily implements Family {
  private static final int LEAST_PANELS = 3;
  private static final int MOST_PANELS = 8;

  /** Joints between the supports, without the letters that stand for forces or look like digits. */
  private static final String LETTERS = "CDEFGHJKSTUWXYZ";

  private enum Web {
    PRATT,
    HOWE,
    WARREN
  }

  private final Web web;
  private final List<Integer> counts;
  private final String panel;
  private final String depth;
  private final List<String> loads;

  public TrussFamily(Node options, Set<String> names) {
    options.allowOnly("name", "web", "panels", "panel", "depth", "loads");
    web = options.get("web").word("web", Web.class);
    counts = options.get("panels").oneOrMany().stream().map(Node::integer).toList();
    if (counts.isEmpty()
        || counts.stream().anyMatch(count -> count < LEAST_PANELS || count > MOST_PANELS)) {
      throw options
          .get("panels")
          .error("a truss has " + LEAST_PANELS + " to " + MOST_PANELS + " panels");
    }
    panel = expression(options.get("panel"), names);
    depth = expression(options.get("depth"), names);
    loads = options.get("loads").oneOrMany().stream().map(load -> expression(load, names)).toList();
    if (loads.isEmpty() || loads.size() >= Collections.min(counts)) {
      throw options.get("loads").error("give one load or more, but fewer than there are panels");
    }
  }

  /** An expression that has been read without error, fit to stand inside another. */
  private static String expression(Node node, Set<String> names) {
    return "(" + Formula.read(node, names).place().text().replaceAll("\\s", " ") + ")";
  }

  @Override
  public Form pick(Random random) {
    int panels = counts.get(random.nextInt(counts.size()));
    List<Integer> joints = new ArrayList<>(IntStream.range(1, panels).boxed().toList());
    Collections.shuffle(joints, random);
    String fields = new Layout(panels).fields(joints, 1 + random.nextInt(panels - 2));
    return new Form() {
      @Override
      public String fields() {
        return fields;
      }
    };
  }

  /**
   * Bottom joints count from 0 at A. A top joint is over its bottom one, or half a panel before.
   */
  private final class Layout {
    private final int panels;

    Layout(int panels) {
      this.panels = panels;
    }

    String bottom(int joint) {
      return joint == 0 ? "A" : joint == panels ? "B" : LETTERS.substring(joint - 1, joint);
    }

    String top(int joint) {
      return LETTERS.substring(panels + joint - 2, panels + joint - 1);
    }

    /** The diagonal that starts or ends at the left of an inner panel. */
    String diagonal(int left) {
      boolean falls = web != Web.WARREN && (2 * left < panels) == (web == Web.PRATT);
      return falls ? top(left) + bottom(left + 1) : bottom(left) + top(left + 1);
    }

    String fields(List<Integer> loaded, int cut) {
      int tops = web == Web.WARREN ? panels : panels - 1;
      List<String> nodes = new ArrayList<>();
      List<String> bars = new ArrayList<>(List.of("A" + top(1), top(tops) + "B"));
      for (int i = 0; i <= panels; i++) {
        nodes.add(bottom(i) + ": ['" + i + " * " + panel + "', 0]");
        if (i < panels) {
          bars.add(bottom(i) + bottom(i + 1));
        }
      }
      for (int i = 1; i <= tops; i++) {
        double x = web == Web.WARREN ? i - 0.5 : i;
        nodes.add(top(i) + ": ['" + x + " * " + panel + "', '" + depth + "']");
        if (i < tops) {
          bars.addAll(List.of(top(i) + top(i + 1), diagonal(i)));
        }
        if (i < panels) {
          bars.add(top(i) + bottom(i));
        }
      }
      List<String> forces = new ArrayList<>();
      for (int i = 0; i < loads.size(); i++) {
        forces.add(
            "{type: force, node: " + bottom(loaded.get(i)) + ", fy: '-" + loads.get(i) + "'}");
      }
      return """
          structure:
            nodes: {%s}
            members: {%s: bar}
            supports: {A: pin, B: roller}
            loads: [%s]
          ask: [N(%s), N(%s), N(%s)]
          """
          .formatted(
              String.join(", ", nodes),
              String.join(": bar, ", bars),
              String.join(", ", forces),
              top(cut) + top(cut + 1),
              diagonal(cut),
              bottom(cut) + bottom(cut + 1));
    }
  }
}
