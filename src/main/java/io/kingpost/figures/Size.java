package io.kingpost.figures;

/** Where a figure will be shown, which sets how large its lettering is beside the structure. */
public enum Size {
  /** About 330 by 260 pixels at most, with text of 12 pixels or more. */
  PHONE(330, 260, 1),
  /** About 1100 by 650 pixels at most, with text of 24 pixels or more. */
  STAGE(1100, 650, 2.1);

  /** The room, in sheet units. */
  final double width;

  final double height;

  /** Pixels to a sheet unit. */
  final double zoom;

  Size(double widthPixels, double heightPixels, double zoom) {
    this.width = widthPixels / zoom;
    this.height = heightPixels / zoom;
    this.zoom = zoom;
  }
}
