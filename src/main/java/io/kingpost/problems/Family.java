package io.kingpost.problems;

import io.kingpost.figures.Drawing;
import io.kingpost.figures.Figure;
import io.kingpost.figures.Size;
import io.kingpost.input.Node;
import io.kingpost.mechanics.Model;
import io.kingpost.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A generator of shapes, written in Java, that a template names in its {@code family} field. */
@FunctionalInterface
public interface Family {

  /** The form of one round. It must depend on nothing but {@code random}. */
  Form pick(Random random);

  /** Makes a family from the map after {@code family}, which includes its {@code name}. */
  @FunctionalInterface
  interface Reader {
    /** {@code names} are the template's values, for an option that is a {@link Formula}. */
    Family read(Node options, Set<String> names);
  }

  /**
   * What a family supplies for one round: fields for the usual machinery, or a figure and parts of
   * its own, or both. A form is immutable, and is shared between threads.
   */
  interface Form {

    /**
     * A shape's fields as YAML, such as {@code structure} and {@code ask}. The template stands to
     * them as an inner shape does: it adds to their values, and replaces the other fields.
     */
    default String fields() {
      return "";
    }

    /** The figure, in place of the structure's. In symbols, it must be true of every draw. */
    default Optional<Drawing> drawing(Map<String, Double> values, boolean inSymbols, Size size) {
      return Optional.empty();
    }

    /** The model to publish, in place of the structure's. */
    default Optional<Model> model(Map<String, Double> values) {
      return Optional.empty();
    }

    /** Sentences that follow the prompt. */
    default List<Text> givens(Map<String, Double> values, boolean inSymbols) {
      return List.of();
    }

    /** Makes the parts that come before those of {@code ask}, and writes their steps. */
    default List<Part> parts(Worksheet sheet) {
      return List.of();
    }

    /** The ids of its choice parts whose options are the same for every student. */
    default List<String> sharedChoices() {
      return List.of();
    }

    /** Whether this draw makes a poor question, so that another should be tried. */
    default boolean isAwkward(Map<String, Double> values) {
      return false;
    }

    /** Pictures to add to {@link Showing#diagrams}. */
    default Map<String, Figure> diagrams(Map<String, Double> values) {
      return Map.of();
    }
  }
}
