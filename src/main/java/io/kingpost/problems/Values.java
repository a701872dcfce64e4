package io.kingpost.problems;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.input.Node;
import io.kingpost.input.Words;
import io.kingpost.problems.expression.ExpressionParser;
import io.kingpost.problems.expression.Tex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A shape's named values, and the requirements that a draw of them must meet. */
final class Values {
  private static final int MOST_VALUES = 40;
  private static final int DRAWS_TO_FIND_ONE = 2000;
  private static final int DRAWS_FOR_A_PROBLEM = 20_000;

  private final Map<String, Range> ranges = new LinkedHashMap<>();
  private final Map<String, Derived> derived = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final List<Formula> requirements = new ArrayList<>();
  private final Map<String, Double> sample;

  /**
   * Reads {@code values}, {@code let} and {@code require} from a template and its nested shapes.
   */
  Values(List<Node> layers) {
    for (Node layer : layers) {
      layer.find("values").ifPresent(values -> values.fields().forEach(this::add));
    }
    for (Node layer : layers) {
      layer.find("let").ifPresent(let -> let.fields().forEach(this::derive));
    }
    for (Node layer : layers) {
      for (Node rule : layer.find("require").map(Node::oneOrMany).orElse(List.of())) {
        requirements.add(
            new Formula(ExpressionParser.condition(rule.text(), names(), rule::error), rule));
      }
    }
    sample = find(Seeds.random(0), DRAWS_TO_FIND_ONE).orElseThrow(this::unsatisfiable);
  }

  /** The names that the layers give to values, which are not checked. */
  static Set<String> declared(List<Node> layers) {
    return layers.stream()
        .flatMap(layer -> Stream.concat(layer.find("values").stream(), layer.find("let").stream()))
        .flatMap(map -> map.fields().keySet().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void add(String name, Node range) {
    declare(name, range);
    ranges.put(name, Range.read(range));
  }

  private void derive(String name, Node node) {
    if (names.contains(name)) {
      throw node.error("an earlier value has the same name, " + Words.quote(name));
    }
    Derived value = Derived.read(name, node, Set.copyOf(names));
    declare(name, node);
    derived.put(name, value);
  }

  private void declare(String name, Node place) {
    if (!ExpressionParser.isName(name)) {
      throw place.error(
          "a value's name is a letter, then letters, digits or _, and not a word such as pi or end");
    }
    names.add(name);
    if (names.size() > MOST_VALUES) {
      throw place.error("a template may have at most " + MOST_VALUES + " values");
    }
  }

  Set<String> names() {
    return names;
  }

  /** The names of the values that are drawn, and not derived. */
  Set<String> drawnNames() {
    return ranges.keySet();
  }

  /** The derived values on which a formula rests, each after those that it uses. */
  List<Derived> behind(Formula formula) {
    Set<String> needed = new HashSet<>(formula.expression().names());
    List<Derived> steps = new ArrayList<>(derived.values());
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (needed.contains(steps.get(i).name())) {
        needed.addAll(steps.get(i).formula().expression().names());
      }
    }
    return steps.stream().filter(step -> needed.contains(step.name())).toList();
  }

  String unit(String name) {
    Range range = ranges.get(name);
    Derived value = derived.get(name);
    return range != null ? range.unit() : value != null ? value.unit() : "";
  }

  /** One draw that meets the requirements. */
  Map<String, Double> sample() {
    return sample;
  }

  /** The sample, nudged so that two expressions are equal on it only if they always are. */
  Map<String, Double> generic(long seed) {
    Random random = Seeds.random(seed);
    Map<String, Double> nudged = new LinkedHashMap<>(sample);
    nudged.replaceAll((name, value) -> value + (Math.abs(value) + 0.1) * random.nextDouble() / 100);
    return completed(nudged);
  }

  Map<String, Double> draw(Random random) {
    return find(random, DRAWS_FOR_A_PROBLEM).orElse(sample);
  }

  /** Draws that differ from one in a single value, whatever the requirements. */
  List<Map<String, Double>> changing(String name, Map<String, Double> drawn) {
    List<Double> options = requireNonNull(ranges.get(name)).options();
    double value = requireNonNull(drawn.get(name));
    return Stream.of(Collections.min(options), Collections.max(options), 1.25 * value)
        .filter(other -> other != value)
        .map(
            other -> {
              Map<String, Double> changed = new LinkedHashMap<>(drawn);
              changed.put(name, other);
              return completed(changed);
            })
        .toList();
  }

  /** The end of an error message that arose for one draw. */
  static String when(Map<String, Double> values) {
    return values.isEmpty()
        ? ""
        : values.entrySet().stream()
            .filter(value -> Double.isFinite(value.getValue()))
            .map(value -> value.getKey() + " = " + Tex.number(value.getValue()))
            .collect(Collectors.joining(", ", " (with ", ")"));
  }

  private Optional<Map<String, Double>> find(Random random, int draws) {
    return Stream.generate(() -> any(random))
        .limit(draws)
        .filter(values -> requirements.stream().allMatch(rule -> rule.value(values) != 0))
        .findFirst();
  }

  private Map<String, Double> any(Random random) {
    Map<String, Double> values = new LinkedHashMap<>();
    ranges.forEach((name, range) -> values.put(name, range.draw(random)));
    return completed(values);
  }

  /** Works out the derived values. One that is not finite is an error only where it is used. */
  private Map<String, Double> completed(Map<String, Double> values) {
    derived.forEach((name, value) -> values.put(name, value.formula().expression().value(values)));
    return Collections.unmodifiableMap(values);
  }

  /** Blames the first requirement that no draw gets past. */
  private BadInput unsatisfiable() {
    Random random = Seeds.random(0);
    int furthest = 0;
    for (int i = 0; i < DRAWS_TO_FIND_ONE; i++) {
      Map<String, Double> values = any(random);
      int met = (int) requirements.stream().takeWhile(rule -> rule.value(values) != 0).count();
      furthest = Math.max(furthest, met);
    }
    Node rule = requirements.get(furthest).place();
    return rule.error(
        "none of %s draws of the values meets %s%s; widen the ranges or ease the requirement"
            .formatted(
                DRAWS_TO_FIND_ONE,
                Words.quote(rule.text()),
                furthest > 0 ? " and the requirements before it" : ""));
  }
}
