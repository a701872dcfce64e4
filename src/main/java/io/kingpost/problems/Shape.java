package io.kingpost.problems;

import static java.util.Objects.requireNonNull;

import io.kingpost.figures.Drawing;
import io.kingpost.figures.Lettering;
import io.kingpost.figures.Marks;
import io.kingpost.figures.Notation;
import io.kingpost.figures.Size;
import io.kingpost.figures.StructureFigure;
import io.kingpost.input.Node;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One alternative of a template: a structure and what is asked of it, for any of its values. */
final class Shape {
  static final List<String> FIELDS =
      List.of("values", "require", "structure", "prompt", "ask", "solution", "shapes");

  private static final int MOST_REDRAWS = 30;

  private final Node place;
  private final Values values;
  private final @Nullable Structure structure;
  private final List<Entry> entries;
  private final List<Phrase> explanation;
  private final Map<Notation.Symbols, Phrase> prompts = new EnumMap<>(Notation.Symbols.class);

  /** Reads a template and the shapes nested in it, outermost first. An inner field wins. */
  Shape(List<Node> layers, Text title) {
    place = layers.get(layers.size() - 1);
    values = new Values(layers);
    structure = field(layers, "structure").map(node -> new Structure(node, values)).orElse(null);
    entries =
        AskReader.read(field(layers, "ask").orElseGet(() -> place.get("ask")), values, structure);
    explanation =
        field(layers, "solution").map(Node::oneOrMany).orElse(List.of()).stream()
            .map(step -> Phrase.read(step, values))
            .toList();
    Optional<Node> prompt = field(layers, "prompt");
    for (Notation.Symbols symbols : Notation.Symbols.values()) {
      Notation notation = new Notation(Notation.DEFAULT.momentSide(), symbols);
      List<Text> wanted =
          entries.stream().flatMap(one -> one.ask().wanted(notation).stream()).toList();
      Text usual =
          wanted.isEmpty()
              ? title
              : new Text(title.en() + ". Find {{asked}}.", title.zh() + "。求 {{asked}}。");
      Text words = Phrase.withAsked(prompt.map(Fields::text).orElse(usual), Labels.listed(wanted));
      prompts.put(symbols, new Phrase(words, prompt.orElse(place), values));
    }
  }

  private static Optional<Node> field(List<Node> layers, String name) {
    return layers.stream()
        .flatMap(layer -> layer.find(name).stream())
        .reduce((outer, inner) -> inner);
  }

  Node place() {
    return place;
  }

  /** The numbers that the prompt states. */
  List<Formula> statedGivens() {
    return requireNonNull(prompts.get(Notation.DEFAULT.symbols())).blanks().toList();
  }

  Values values() {
    return values;
  }

  /** Draws values, passing over those that make a poor question as long as there are others. */
  Variant draw(long valuesSeed) {
    Random random = Seeds.random(valuesSeed);
    return Stream.generate(() -> variant(values.draw(random)))
        .limit(MOST_REDRAWS)
        .filter(variant -> entries.stream().noneMatch(entry -> entry.ask().isAwkward(variant)))
        .findFirst()
        .orElseGet(() -> variant(values.draw(random)));
  }

  Variant variant(Map<String, Double> drawn) {
    return new Variant(drawn, structure == null ? null : new Solved(structure.solve(drawn)));
  }

  Problem problem(String template, Seeds seeds, Variant variant, Notation notation, Size size) {
    Worksheet sheet = new Worksheet(variant, notation, seeds.shape(), size);
    explanation.forEach(step -> sheet.write(step.filled(variant.values())));
    List<Part> parts = entries.stream().map(entry -> entry.part(sheet)).toList();
    return new Problem(
        template,
        seeds.values(),
        prompt(variant, notation, false),
        drawing(variant, Lettering.VALUES, size).map(Drawing::figure).orElse(null),
        structure == null ? null : ModelJson.write(variant.structure().model()),
        parts,
        sheet.steps());
  }

  Text prompt(Variant variant, Notation notation, boolean inSymbols) {
    Phrase phrase = requireNonNull(prompts.get(notation.symbols()));
    Text prompt = inSymbols ? phrase.inSymbols() : phrase.filled(variant.values());
    if (structure != null
        && entries.stream().anyMatch(entry -> entry.ask().wanted(notation).isPresent())) {
      boolean movement =
          sites().anyMatch(site -> !site.kind().isReaction() && !site.kind().isInternalForce());
      for (Text sentence : Stiffnesses.of(structure, variant.structure(), movement, inSymbols)) {
        prompt = new Text(prompt.en() + " " + sentence.en(), prompt.zh() + sentence.zh());
      }
    }
    return prompt;
  }

  Optional<Drawing> drawing(Variant variant, Lettering lettering, Size size) {
    if (structure == null) {
      return Optional.empty();
    }
    List<Marks.Section> cuts = new ArrayList<>();
    sections()
        .forEach(
            (letter, at) ->
                cuts.add(
                    new Marks.Section(at.member().name(), at.value(variant.values()), letter)));
    Set<String> bars =
        sites()
            .filter(Site::isBarForce)
            .map(site -> site.member().name())
            .collect(Collectors.toSet());
    Marks marks = Marks.NONE.withSections(cuts).withHighlighted(bars);
    return Optional.of(StructureFigure.draw(variant.structure().model(), lettering, marks, size));
  }

  /** The lettering of the stage, in which the variant's numbers do not appear. */
  Lettering symbols(Variant variant) {
    return structure == null
        ? Lettering.VALUES
        : new SymbolLettering(structure, values, variant.values(), sections());
  }

  List<String> sharedChoices() {
    return entries.stream().filter(entry -> entry.ask().isShared()).map(Entry::id).toList();
  }

  private Stream<Site> sites() {
    return entries.stream().flatMap(entry -> entry.ask().sites().stream());
  }

  private Map<String, Distance> sections() {
    Map<String, Distance> sections = new LinkedHashMap<>();
    sites()
        .filter(Site::isSection)
        .forEach(site -> sections.put(site.letter(), requireNonNull(site.distance())));
    return sections;
  }
}
