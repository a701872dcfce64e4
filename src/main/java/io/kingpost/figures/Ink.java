package io.kingpost.figures;

/** A colour of the drawing, and the class by which a page restyles it. Later inks lie on top. */
enum Ink {
  POSITIVE("kp-positive", "#1d5fb4"),
  NEGATIVE("kp-negative", "#b8382b"),
  OUTLINE("kp-outline", "#6b7480"),
  DIMENSION("kp-dim", "#56606d"),
  MARK("kp-mark", "#0b7466"),
  STRUCTURE("", ""),
  DEFLECTED("kp-deflected", "#1d5fb4"),
  LOAD("kp-load", "#b8382b"),
  PAPER("kp-paper", "#fff"),
  /** The rims of hinges, which lie over their paper. */
  RIM("", "");

  final String attributes;

  Ink(String name, String colour) {
    attributes = name.isEmpty() ? "" : " class=\"" + name + "\" color=\"" + colour + "\"";
  }
}
