package io.kingpost.problems.working;

import io.kingpost.problems.expression.Tex;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A number in a product.
 *
 * @param size the TeX of its magnitude, where that tells more than a decimal would
 */
record Factor(double value, @Nullable Supplier<String> size) {
  static final Factor HALF = new Factor(0.5, () -> "\\frac{1}{2}");
  private static final int TIDY_FIGURES = 4;

  static Factor of(double value) {
    return new Factor(value, null);
  }

  /** The cosine of a member's slope, as the ratio of its projection to its length. */
  static Factor slope(double cosine, double length) {
    return new Factor(
        cosine,
        () -> {
          double side = Math.abs(cosine) * length;
          if (!isTidy(side) || !Tex.fits(length * length, Tex.FULL_FIGURES)) {
            return Tex.number(Math.abs(cosine));
          }
          String below =
              isTidy(length) ? Tex.number(length) : "\\sqrt{" + Tex.number(length * length) + "}";
          return "\\frac{" + Tex.number(side) + "}{" + below + "}";
        });
  }

  static boolean isTidy(double number) {
    return Tex.fits(number, TIDY_FIGURES);
  }

  String unsigned() {
    return size == null ? Tex.number(Math.abs(value)) : size.get();
  }
}
