package io.kingpost.figures;

/** A kind of line or fill. All that one pen draws in one ink becomes one path. */
enum Pen {
  WASH(0, " fill=\"currentColor\" fill-opacity=\".13\" stroke=\"none\""),
  HALO(9, " stroke-width=\"9\" stroke-opacity=\".35\""),
  HATCH(0.5, " stroke-width=\".5\" stroke-opacity=\".55\""),
  HAIR(0.6, " stroke-width=\".6\""),
  DOTTED(0.7, " stroke-width=\".7\" stroke-dasharray=\"2 2.5\""),
  DASHED(1.2, " stroke-width=\"1.2\" stroke-dasharray=\"5 4\""),
  THIN(1, ""),
  MEDIUM(1.4, " stroke-width=\"1.4\""),
  BOLD(2, " stroke-width=\"2\""),
  HEAVY(3.2, " stroke-width=\"3.2\""),
  SOLID(0, " fill=\"currentColor\" stroke=\"none\"");

  final double width;
  final String attributes;

  Pen(double width, String attributes) {
    this.width = width;
    this.attributes = attributes;
  }
}
