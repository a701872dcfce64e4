package io.kingpost.problems.flexibility;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The stiffness in which a structure's movements are reckoned: that of its first beam, or in a
 * truss that of its first bar.
 *
 * @param symbol names the member only where the members differ
 */
public record Reference(String symbol, double value, boolean axial) {
  public static Reference of(Model model) {
    return of(
        model, model.members().values().stream().allMatch(one -> one.kind() == Member.Kind.BAR));
  }

  static Reference of(Model model, boolean axial) {
    List<Member> members =
        model.members().values().stream()
            .filter(one -> axial ? !one.axiallyRigid() : one.kind() == Member.Kind.BEAM)
            .toList();
    String letters = axial ? "EA" : "EI";
    if (members.isEmpty()) {
      return new Reference(letters, 1, axial);
    }
    ToDoubleFunction<Member> stiffness = axial ? Member::ea : Member::ei;
    boolean same = members.stream().mapToDouble(stiffness).distinct().count() == 1;
    Member first = members.get(0);
    return new Reference(
        same ? letters : letters + "_{" + first.name() + "}",
        stiffness.applyAsDouble(first),
        axial);
  }

  boolean isUniform() {
    return !symbol.contains("_");
  }

  /** A member's stiffness as a multiple of this. An unstated one is the same. */
  double ratio(Member member) {
    return (axial ? member.ea() : member.ei()) / value;
  }
}
