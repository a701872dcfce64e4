package io.kingpost.problems.working;

import io.kingpost.mechanics.Point;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;

/**
 * A reaction, a force at a hinge or a bar force that equilibrium is to give.
 *
 * @param symbol in TeX
 */
record Unknown(String symbol, Kind kind) {
  /** What a positive value means. */
  enum Kind {
    RIGHTWARD,
    UPWARD,
    ANTICLOCKWISE,
    TENSION,
    /** As its arrow is drawn, which for a hinge depends on the part. */
    AS_DRAWN
  }

  String unit() {
    return kind == Kind.ANTICLOCKWISE ? "kN·m" : "kN";
  }

  /** The unknown, its value and the way that it really acts, as they stand in a sentence. */
  Text stated(double value) {
    String stated = Tex.stated(symbol, value, value == 0 ? "" : unit());
    if (value == 0 || kind == Kind.AS_DRAWN) {
      return Text.of(stated);
    }
    Text way =
        switch (kind) {
          case RIGHTWARD -> Text.of(Prose.arrow(new Point(value, 0)));
          case UPWARD -> Text.of(Prose.arrow(new Point(0, value)));
          case TENSION -> value > 0 ? new Text("tension", "拉") : new Text("compression", "压");
          default -> value > 0 ? new Text("anticlockwise", "逆时针") : new Text("clockwise", "顺时针");
        };
    return Prose.of("%s (%s)", "%s（%s）", stated, way);
  }
}
