package io.kingpost.figures;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Asks a lettering for each label once, and notes those that it leaves blank. */
final class Givens {
  private final Lettering lettering;
  private final Map<Given, Label> labels = new HashMap<>();
  private final Set<String> missing = new LinkedHashSet<>();

  Givens(Lettering lettering) {
    this.lettering = lettering;
  }

  boolean has(Given given) {
    return !lettering.label(given).isBlank();
  }

  Label label(Given given) {
    return labels.computeIfAbsent(given, this::ask);
  }

  Label label(int load, Given.Component component, double signedValue) {
    return label(new Given.OfLoad(load, component, Math.abs(signedValue)));
  }

  Set<String> faults() {
    return missing;
  }

  private Label ask(Given given) {
    String words = lettering.label(given).strip();
    if (words.isEmpty()) {
      missing.add(name(given) + " is not given");
    }
    return Label.of(words.isEmpty() ? "?" : words);
  }

  private static String name(Given given) {
    if (given instanceof Given.OfLoad of) {
      return "load "
          + (of.load() + 1)
          + " ("
          + of.component().name().toLowerCase(Locale.ROOT)
          + ")";
    }
    if (given instanceof Given.Length length) {
      return "the length from "
          + Description.name(length.from()).en()
          + " to "
          + Description.name(length.to()).en();
    }
    if (given instanceof Given.Spring spring) {
      return spring.field() + " at " + spring.node();
    }
    return given instanceof Given.Rigidity rigidity
        ? "the rigidity of " + rigidity.member()
        : "the slope of the support at " + ((Given.Slope) given).node();
  }
}
