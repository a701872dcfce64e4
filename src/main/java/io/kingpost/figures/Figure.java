package io.kingpost.figures;

import io.kingpost.text.Lang;
import io.kingpost.text.Text;

/**
 * A drawing and what a screen reader says of it.
 *
 * @param svg one {@code svg} element, which holds no words of either language
 * @param description plain text
 */
public record Figure(String svg, Text description) {
  /** The drawing with its description inside it. */
  public String in(Lang lang) {
    String label = Svg.escape(description.in(lang));
    int body = svg.indexOf('>') + 1;
    return svg.substring(0, body) + "<title>" + label + "</title>" + svg.substring(body);
  }
}
