package io.kingpost.figures;

import java.util.List;

/**
 * A figure, and what is wrong with it.
 *
 * @param faults empty if every label stands clear and legible, and every load and length is given
 */
public record Drawing(Figure figure, List<String> faults) {
  public Drawing {
    faults = List.copyOf(faults);
  }
}
