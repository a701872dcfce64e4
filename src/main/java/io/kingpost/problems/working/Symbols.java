package io.kingpost.problems.working;

import io.kingpost.figures.Notation;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Query;

/** The letters, in TeX, that labels and solutions share. */
public final class Symbols {
  private Symbols() {}

  /** The symbol of a result at a place, such as a node or a member's end. */
  public static String of(Query.Kind kind, String place, Notation notation) {
    boolean fq = notation.symbols() == Notation.Symbols.FQ;
    return switch (kind) {
      case RX -> "H_{" + place + "}";
      case RY -> "R_{" + place + "}";
      case RM -> "m_{" + place + "}";
      case UX -> "u_{" + place + "}";
      case UY -> "v_{" + place + "}";
      case RZ -> "\\theta_{" + place + "}";
      case N -> (fq ? "F_{N" : "N_{") + place + "}";
      case V -> (fq ? "F_{Q" : "V_{") + place + "}";
      case M -> "M_{" + place + "}";
    };
  }

  /** The unit in which a result is asked for. */
  public static String unit(Query.Kind kind) {
    return switch (kind) {
      case RX, RY, N, V -> "kN";
      case RM, M -> "kN·m";
      case UX, UY -> "mm";
      case RZ -> "rad";
    };
  }

  static Unknown reaction(Query.Kind kind, String node) {
    Unknown.Kind sense =
        switch (kind) {
          case RX -> Unknown.Kind.RIGHTWARD;
          case RY -> Unknown.Kind.UPWARD;
          default -> Unknown.Kind.ANTICLOCKWISE;
        };
    return new Unknown(of(kind, node, Notation.DEFAULT), sense);
  }

  static Unknown barForce(Member bar, Notation notation) {
    return new Unknown(of(Query.Kind.N, bar.name(), notation), Unknown.Kind.TENSION);
  }
}
