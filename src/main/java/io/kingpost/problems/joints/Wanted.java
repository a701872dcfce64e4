package io.kingpost.problems.joints;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.kingpost.input.BadInput;
import io.kingpost.input.Words;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.stiffness.End;
import io.kingpost.mechanics.stiffness.Frame;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A value that one of the methods finds on its way.
 *
 * @param name a member's end, near node first; a node; or empty, for a count
 */
public record Wanted(Method method, Kind kind, String name) {
  private static final Pattern FORM = Pattern.compile("([a-z-]+)\\s*(?:\\(\\s*(\\w+)\\s*\\))?");

  /** What is wanted. */
  public enum Kind {
    ROTATIONS("rotations", ""),
    TRANSLATIONS("translations", ""),
    FIXED_END("MF", "kN·m"),
    FACTOR("mu", ""),
    CARRY_OVER("C", ""),
    UNBALANCED("M", "kN·m"),
    ROTATION("theta", "kN·m²"),
    SWAY("Delta", "kN·m³"),
    PROP("R", "kN"),
    MOMENT("M", "kN·m");

    private final String id;
    private final String unit;

    Kind(String id, String unit) {
      this.id = id;
      this.unit = unit;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String unit() {
      return unit;
    }

    public boolean isCount() {
      return this == ROTATIONS || this == TRANSLATIONS;
    }

    boolean isOfEnd() {
      return this == FIXED_END || this == FACTOR || this == CARRY_OVER || this == MOMENT;
    }
  }

  /**
   * Reads such text as {@code moment(BA)}.
   *
   * @throws BadInput if the method has no such value in this model
   */
  public static Wanted read(Method method, String text, Model model) {
    Matcher form = FORM.matcher(text.strip());
    String word = form.matches() ? form.group(1) : "";
    Kind kind =
        method.kinds().stream()
            .filter(one -> one.word().equals(word))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "%s is not a value of this method; use %s"
                            .formatted(
                                Words.quote(text),
                                method.kinds().stream().map(Kind::word).collect(joining(", ")))));
    Wanted wanted = new Wanted(method, kind, requireNonNullElse(form.group(2), ""));
    if (kind.isCount() != wanted.name.isEmpty()) {
      String example = kind.isCount() ? "" : kind.isOfEnd() ? "(BA)" : "(B)";
      throw new BadInput("write it like " + word + example);
    }
    wanted.check(new Frame(model));
    return wanted;
  }

  private void check(Frame frame) {
    if (kind.isCount()) {
      return;
    }
    String node = kind.isOfEnd() ? end(frame).near() : name;
    frame.model().node(node);
    if (kind == Kind.SWAY || kind == Kind.PROP) {
      sway(frame);
    } else if (kind != Kind.MOMENT && kind != Kind.FIXED_END) {
      if (kind.isOfEnd()
          ? !frame.joints().turns(end(frame))
          : !frame.joints().turning().contains(node)) {
        throw new BadInput(name + " does not turn with a joint whose rotation is unknown");
      }
    }
  }

  End end(Frame frame) {
    List<End> ends = frame.joints().ends().stream().filter(end -> end.name().equals(name)).toList();
    if (ends.size() != 1) {
      throw new BadInput(
          name
              + " is not the end of one member; give its near node and then its far one, as in BA");
    }
    return ends.get(0);
  }

  /** Which of the frame's sways moves this node. */
  int sway(Frame frame) {
    return IntStream.range(0, frame.sways().size())
        .filter(i -> Math.abs(frame.sways().get(i).movement().of(name).x() - 1) < 1e-9)
        .findFirst()
        .orElseThrow(() -> new BadInput(name + " does not sway"));
  }

  /** The part's usual id. */
  public String id() {
    return kind.id + name;
  }

  /** In TeX. A count has none. */
  public String symbol() {
    return symbol(kind, name);
  }

  static String symbol(Kind kind, String name) {
    return switch (kind) {
      case ROTATIONS, TRANSLATIONS -> "";
      case FIXED_END -> "M^F_{" + name + "}";
      case FACTOR -> "\\mu_{" + name + "}";
      case CARRY_OVER -> "C_{" + name + "}";
      case ROTATION -> "EI\\theta_{" + name + "}";
      case SWAY -> "EI\\Delta_{" + name + "}";
      case PROP -> "R";
      case UNBALANCED, MOMENT -> "M_{" + name + "}";
    };
  }
}
