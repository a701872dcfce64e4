package io.kingpost.figures;

import static io.kingpost.figures.Phrases.say;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One internal force over a whole structure, with rounding noise taken for the zero that it is. */
final class Ordinates {
  /** The largest size that it reaches anywhere. */
  final double peak;

  private final Model model;
  private final Function<String, Diagram> diagrams;
  private final double noise;

  Ordinates(Solution solution, Quantity quantity) {
    this.model = solution.model();
    this.diagrams = member -> solution.diagram(member, quantity);
    Box extent = Skeleton.extent(solution.model());
    double span = Math.max(extent.width(), extent.height());
    double force =
        Math.max(
            Math.max(peak(solution, Quantity.N), peak(solution, Quantity.V)),
            peak(solution, Quantity.M) / span);
    this.noise = 1e-8 * force * (quantity == Quantity.M ? span : 1);
    this.peak = clean(peak(diagrams));
  }

  /** Any other quantity, by member. */
  Ordinates(Model model, Function<String, Diagram> diagrams) {
    this.model = model;
    this.diagrams = diagrams;
    this.peak = peak(diagrams);
    this.noise = 1e-8 * peak;
  }

  Diagram of(Member member) {
    return diagrams.apply(member.name());
  }

  double clean(double value) {
    return Math.abs(value) <= noise ? 0 : value;
  }

  boolean isLevel(Diagram.Piece piece) {
    return clean(piece.start() - piece.end()) == 0
        && piece.turningPoints().stream().allMatch(turn -> clean(turn.value() - piece.end()) == 0);
  }

  boolean isMostlyNegative() {
    return model.members().values().stream()
            .filter(member -> member.kind() == Member.Kind.BEAM)
            .flatMap(member -> of(member).pieces().stream())
            .mapToDouble(piece -> (piece.start() + piece.end()) * (piece.to() - piece.from()))
            .sum()
        < 0;
  }

  /** Three significant digits, or four from 10 up: 0.417, 8.33, 14.14, 117.9. */
  static String print(double value) {
    return Numerals.of(value, Math.abs(value) < 10 ? 3 : Math.abs(value) < 1e4 ? 4 : 5);
  }

  Text describe(Member member) {
    List<Diagram.Piece> pieces = of(member).pieces();
    if (pieces.size() == 1 && isLevel(pieces.get(0))) {
      return say("{0}: {1} throughout", "{0}：全长为 {1}", member.name(), words(pieces.get(0).end()));
    }
    String last = words(pieces.get(0).start());
    List<Text> steps =
        new ArrayList<>(List.of(say("{0} at {1}", "{1} 处 {0}", last, member.from())));
    for (Diagram.Piece piece : pieces) {
      if (!words(piece.start()).equals(last)) {
        steps.add(say("jumps to {0}", "突变为 {0}", words(piece.start())));
      }
      for (Diagram.Ordinate turn : piece.turningPoints()) {
        steps.add(
            say("turns at {0} {1}", "{1}极值 {0}", words(turn.value()), where(member, turn.at())));
      }
      last = words(piece.end());
      Text where = where(member, piece.to());
      steps.add(
          piece.polynomial().degree() > 1
              ? say("curves to {0} {1}", "沿曲线至{1}的 {0}", last, where)
              : say("straight to {0} {1}", "沿直线至{1}的 {0}", last, where));
    }
    return say("{0}: {1}", "{0}：{1}", member.name(), Phrases.join(steps, ", ", "，"));
  }

  private Text where(Member member, double distance) {
    return distance >= of(member).length()
        ? say("at {0}", " {0} 处", member.to())
        : say("({0} from {1})", "距 {1} 端 {0} 处", print(distance), member.from());
  }

  private String words(double value) {
    return print(clean(value));
  }

  private double peak(Solution solution, Quantity of) {
    return peak(member -> solution.diagram(member, of));
  }

  private double peak(Function<String, Diagram> of) {
    return model.members().keySet().stream()
        .mapToDouble(member -> Math.abs(of.apply(member).peak().value()))
        .max()
        .orElse(0);
  }
}
