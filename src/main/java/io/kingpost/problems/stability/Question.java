package io.kingpost.problems.stability;

import io.kingpost.grading.ChoiceKey;
import io.kingpost.grading.NumberKey;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Stability.Kind;
import io.kingpost.mechanics.composition.Count;
import io.kingpost.problems.Part;
import io.kingpost.problems.Worksheet;
import io.kingpost.problems.mistakes.Carry;
import io.kingpost.problems.mistakes.Mistake;
import io.kingpost.problems.mistakes.Rule;
import io.kingpost.problems.mistakes.Wording;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be asked of an assembly. */
enum Question {
  HINGES,
  RESTRAINTS,
  FREEDOMS,
  REDUNDANTS,
  CLASS;

  private static final double WHOLE = 0.01;
  private static final Wording HINGE_ONCE =
      new Wording(
          new Text("Multiple hinge counted once", "复铰当作单铰"),
          new Text(
              "You probably counted each hinge once. One that joins n bodies is n − 1 simple hinges.",
              "你可能把每个铰都只算了一次。连接 n 个刚片的复铰相当于 n − 1 个单铰。"));
  private static final Wording COUNT_ALONE =
      new Wording(
          new Text("Judged by the count alone", "只凭计算自由度判断"),
          new Text(
              "There are enough constraints, but they are badly placed. W ≤ 0 is necessary for stability, and not sufficient.",
              "约束的数目足够，但布置不当。W ≤ 0 只是几何不变的必要条件，不是充分条件。"));

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its part. {@code earlier} are the questions that come before it. */
  Part part(Assembly assembly, Worksheet sheet, List<Question> earlier) {
    Count count = Count.of(assembly.model());
    return switch (this) {
      case HINGES ->
          number(
              new Text("Number of simple hinges, $h$", "单铰数 $h$"),
              new Text(
                  "Between members only, with each straight member between letters as a body",
                  "以相邻字母间的每根直杆为一个刚片，只计杆件之间的铰"),
              count.hinges(),
              hingeOnce(assembly, count.hinges(), -1),
              List.of());
      case RESTRAINTS ->
          number(
              new Text("Number of support restraints, $r$", "支座约束数 $r$"),
              null,
              count.restraints(),
              List.of(),
              List.of());
      case FREEDOMS ->
          number(
              new Text("Computed degrees of freedom, $W$", "计算自由度 $W$"),
              new Text("Freedoms less constraints: it may be negative", "自由度总数减约束总数，可为负数"),
              count.freedoms(),
              freedomSlips(assembly, count.freedoms()),
              carried(count, earlier, ""));
      case REDUNDANTS ->
          number(
              new Text("Degree of static indeterminacy, $n$", "超静定次数 $n$"),
              null,
              assembly.stability().redundants(),
              hingeOnce(assembly, assembly.stability().redundants(), -2),
              carried(count, earlier, "-"));
      case CLASS -> classOf(assembly, sheet, count.freedoms());
    };
  }

  private Part number(
      Text label, @Nullable Text hint, int value, List<Mistake> mistakes, List<Carry> carries) {
    return new Part(id(), label, hint, null, List.of(), key(value), mistakes, carries);
  }

  private static NumberKey key(int value) {
    return new NumberKey(value, "", WHOLE);
  }

  /** {@code each} is what one missed hinge adds to the answer. A truss is counted by its joints. */
  private List<Mistake> hingeOnce(Assembly assembly, int value, int each) {
    Model model = assembly.model();
    int missed =
        model.nodes().keySet().stream()
            .mapToInt(node -> Math.max(0, Count.hingesAt(model, node) - 1))
            .sum();
    int wrong = value + each * missed;
    return missed == 0 || assembly.isTruss() || (this == REDUNDANTS && wrong < 0)
        ? List.of()
        : List.of(new Mistake("multiple-hinge-counted-once", key(wrong), HINGE_ONCE));
  }

  private List<Mistake> freedomSlips(Assembly assembly, int freedoms) {
    List<Mistake> slips = new ArrayList<>(hingeOnce(assembly, freedoms, 2));
    if (freedoms != 0) {
      slips.removeIf(slip -> slip.key().equals(key(-freedoms)));
      slips.add(Mistake.of(Rule.SIGN_REVERSED, key(-freedoms)));
    }
    return List.copyOf(slips);
  }

  private static List<Carry> carried(Count count, List<Question> earlier, String sign) {
    Map<String, Double> givens =
        new HashMap<>(
            Map.of(
                "k", 3.0 * (count.members() - count.rigid()),
                "h", (double) count.hinges(),
                "r", (double) count.restraints()));
    Map<String, String> parts = new HashMap<>();
    Map.of("h", HINGES, "r", RESTRAINTS)
        .forEach(
            (name, question) -> {
              if (earlier.contains(question)) {
                parts.put(name, question.id());
                givens.remove(name);
              }
            });
    return parts.isEmpty()
        ? List.of()
        : List.of(new Carry(List.of(sign + "(k - 2 * h - r)"), parts, givens));
  }

  private Part classOf(Assembly assembly, Worksheet sheet, int freedoms) {
    List<Text> names = Stream.of(Kind.values()).map(Terms::kind).toList();
    Text label = new Text("The system is", "该体系是");
    Part part =
        sheet.choice(id(), label, names, names.indexOf(Terms.kind(assembly.stability().kind())));
    if (assembly.stability().isStable() || freedoms > 0) {
      return part;
    }
    Text byCount = Terms.kind(freedoms == 0 ? Kind.DETERMINATE : Kind.INDETERMINATE);
    List<String> ids = part.choices().stream().map(Part.Choice::id).toList();
    List<Mistake> mistakes =
        part.choices().stream()
            .filter(choice -> choice.text().equals(byCount))
            .map(choice -> new Mistake("count-alone", new ChoiceKey(choice.id(), ids), COUNT_ALONE))
            .toList();
    return new Part(id(), label, null, null, part.choices(), part.key(), mistakes, List.of());
  }
}
