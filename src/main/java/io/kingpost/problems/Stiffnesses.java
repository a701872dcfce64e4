package io.kingpost.problems;

import io.kingpost.input.Node;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.flexibility.VirtualWork;
import io.kingpost.problems.expression.Sum;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** States the stiffnesses and thermal properties that a key depends on, which no figure shows. */
final class Stiffnesses {
  /** A stiffness this large stands for a rigid member. */
  private static final double RIGID = 1e15;

  private final Structure structure;
  private final Model model;
  private final boolean inSymbols;

  private Stiffnesses(Structure structure, Model model, boolean inSymbols) {
    this.structure = structure;
    this.model = model;
    this.inSymbols = inSymbols;
  }

  /**
   * Sentences for the end of a prompt, or none where equilibrium alone gives the answers. Ratios of
   * EI are left out where the figure is {@code labelled} with them.
   */
  static List<Text> of(
      Structure structure, Solved solved, boolean movement, boolean labelled, boolean inSymbols) {
    Stiffnesses given = new Stiffnesses(structure, solved.model(), inSymbols);
    boolean redundant = solved.solution().stability().redundants() > 0;
    List<Text> sentences = new ArrayList<>();
    if (redundant
        || structure.carried().vibrating().isPresent()
        || (movement && !solved.model().loads().stream().allMatch(VirtualWork::isImposed))) {
      sentences.addAll(given.sentences(movement, labelled));
    }
    if (redundant || movement) {
      sentences.addAll(given.thermal());
    }
    return sentences;
  }

  private List<Text> sentences(boolean movement, boolean labelled) {
    List<Member> members = List.copyOf(model.members().values());
    List<Member> beams = members.stream().filter(one -> one.kind() == Member.Kind.BEAM).toList();
    List<Member> elastic = members.stream().filter(one -> !one.axiallyRigid()).toList();
    boolean absolute = movement || isImposed() || (!beams.isEmpty() && !elastic.isEmpty());
    List<Text> sentences = new ArrayList<>();
    if (absolute || !labelled) {
      stated(beams, "EI", Member::ei, absolute ? "kN·m²" : "").ifPresent(sentences::add);
    }
    stated(elastic, "EA", Member::ea, absolute ? "kN" : "").ifPresent(sentences::add);
    if (beams.isEmpty() && elastic.isEmpty() && !absolute) {
      sentences.add(new Text("All bars have the same $EA$.", "各杆 $EA$ 相同。"));
    } else if (elastic.isEmpty()) {
      sentences.add(
          model.loads().stream().anyMatch(Load.Temperature.class::isInstance)
              ? new Text("Ignore the deformation that axial forces cause.", "不计轴力引起的变形。")
              : new Text("Ignore axial deformation.", "不计轴向变形。"));
    } else if (elastic.size() < members.size()) {
      sentences.add(new Text("Ignore the axial deformation of other members.", "其余各杆不计轴向变形。"));
    }
    return sentences;
  }

  /** Whether a spring, a settlement or a temperature makes the size of a stiffness matter. */
  private boolean isImposed() {
    return model.supports().values().stream().anyMatch(one -> one.kx() + one.ky() + one.kr() > 0)
        || model.loads().stream()
            .anyMatch(load -> load instanceof Load.Settlement || load instanceof Load.Temperature);
  }

  /** One stiffness of some members. Without a unit, only their ratios matter. */
  private Optional<Text> stated(
      List<Member> members, String field, Function<Member, Double> stiffness, String unit) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (Member member : members) {
      Optional<Formula> formula = structure.field("members", member.name(), field);
      String stated = stated(field, formula, stiffness.apply(member), unit);
      groups.computeIfAbsent(stated, key -> new ArrayList<>()).add(member.name());
    }
    if (groups.size() == 1 && members.size() == model.members().size()) {
      String stated = groups.keySet().iterator().next();
      return Optional.of(
          unit.isEmpty()
              ? new Text("All members have the same $" + field + "$.", "各杆 $" + field + "$ 相同。")
              : new Text("All members have " + stated + ".", "各杆 " + stated + "。"));
    }
    List<String> en = new ArrayList<>();
    List<String> zh = new ArrayList<>();
    groups.forEach(
        (stated, names) -> {
          en.add(stated + " for " + String.join(", ", names));
          zh.add(String.join("、", names) + " 杆 " + stated);
        });
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Text(
                (unit.isEmpty() ? "Relative stiffness: " : "") + String.join("; ", en) + ".",
                (unit.isEmpty() ? "相对刚度：" : "") + String.join("；", zh) + "。"));
  }

  /** A sentence for each set of heated members that are alike. */
  private List<Text> thermal() {
    Map<Text, List<String>> groups = new LinkedHashMap<>();
    for (int i = 0; i < model.loads().size(); i++) {
      if (model.loads().get(i) instanceof Load.Temperature heat) {
        groups
            .computeIfAbsent(thermal(heat, structure.load(i)), key -> new ArrayList<>())
            .add(heat.member());
      }
    }
    List<Text> sentences = new ArrayList<>();
    groups.forEach(
        (stated, names) ->
            sentences.add(
                new Text(
                    String.join(", ", names)
                        + (names.size() > 1 ? " have " : " has ")
                        + stated.en(),
                    String.join("、", names) + " 杆" + stated.zh())));
    return sentences;
  }

  private Text thermal(Load.Temperature heat, Node load) {
    String alpha = stated("α", load.find("alpha").map(structure::formula), heat.alpha(), "/°C");
    String depth = stated("h", load.find("depth").map(structure::formula), heat.depth(), "m");
    boolean bends = load.has("depth");
    return new Text(
        "thermal expansion %s%s.".formatted(alpha, bends ? " and depth " + depth : ""),
        "线膨胀系数 %s%s。".formatted(alpha, bends ? "，截面高度 " + depth : ""));
  }

  private String stated(String symbol, Optional<Formula> formula, double value, String unit) {
    if (value >= RIGID) {
      return "$" + symbol + " = \\infty$";
    }
    return formula
        .map(written -> Sum.of(written.expression()))
        .filter(sum -> inSymbols && !sum.isNumber())
        .map(
            sum ->
                sum.toString().endsWith(symbol)
                    ? "$" + sum + "$"
                    : "$" + symbol + " = " + sum + "$")
        .orElseGet(() -> Tex.stated(symbol, value, unit));
  }
}
