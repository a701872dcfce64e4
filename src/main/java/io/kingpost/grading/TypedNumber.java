package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.text.Text;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as a student types it. Where there is doubt it refuses, and never guesses. */
public final class TypedNumber {
  private static final int MAX_LENGTH = 120;

  /** A name such as {@code R_B =} or {@code M(AB,2) ≈}, but no formula such as {@code R/2 =}. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:\\p{L}[\\p{L}\\p{N}_,.'′{}]*+(?: [\\p{L}\\p{N}]++)?(?:\\([^()]*+\\))? ?[=≈:]|[=≈~]|大?约为?) ?");

  private static final Pattern DIRECTION =
      Pattern.compile(
          "[←-⇿⟲⟳拉压上下左右]|[顺逆]时针|\\([TC]\\)"
              + "|(?i)\\b(?:up|down|left|right|tens|comp|sag|hog|c?cw|(?:anti|counter)?-?clock)");
  private static final Pattern POWER_OF_TEN = Pattern.compile("10 ?\\^|[\\d.] ?[eE][-+]?\\d");
  private static final Pattern FULL_STOP = Pattern.compile("(?<=[\\p{L})]|[.,]\\d{1,20})\\.$| ?;$");
  private static final Pattern UNIT_LIKE = Pattern.compile("[(\\[/]?[\\p{L}°%‰].*|\\(?1/\\p{L}.*");
  private static final Set<String> DEGREES = Set.of("°", "度", "deg", "degree", "degrees", "C");

  private TypedNumber() {}

  /**
   * Reads an answer as it came from a client: a JSON number, or text.
   *
   * @param unit the unit asked for, which a bare number is taken to have. If it is not a {@link
   *     Unit}, as {@code qL²} is not, the student may repeat it but use no other.
   */
  public static Reading read(JsonNode given, String unit) {
    if (given.isMissingNode() || given.isNull()) {
      return new Reading.Blank();
    }
    if (given.isNumber()) {
      return finite(given.doubleValue());
    }
    return given.isTextual()
        ? read(given.textValue(), unit)
        : new Reading.Unreadable(Refusal.notANumber().reason());
  }

  /** Reads text as typed, in the same way as {@link #read(JsonNode, String)}. */
  public static Reading read(String typed, String unit) {
    if (typed.length() > MAX_LENGTH) {
      return new Reading.Unreadable(
          new Text("That is too long. Enter just the result.", "输入太长，请只填写结果。"));
    }
    int end = plainDecimalEnd(typed);
    if (end > 0 && isNothingOr(unit, typed, end)) {
      return new Reading.Value(Double.parseDouble(typed.substring(0, end)));
    }
    String text = Typing.plain(typed);
    try {
      return text.isEmpty() ? new Reading.Blank() : finite(value(text, unit));
    } catch (Refusal refusal) {
      return new Reading.Unreadable(refusal.reason());
    }
  }

  /** The length of a leading {@code -12.5}, or 0. Nearly every answer takes this short way. */
  private static int plainDecimalEnd(String typed) {
    int at = typed.startsWith("-") ? 1 : 0;
    boolean digits = false;
    boolean point = false;
    for (; at < typed.length(); at++) {
      char c = typed.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = true;
      } else if (c == '.' && !point) {
        point = true;
      } else {
        break;
      }
    }
    return digits ? at : 0;
  }

  private static boolean isNothingOr(String unit, String typed, int from) {
    int start = typed.startsWith(" ", from) ? from + 1 : from;
    return start == typed.length()
        || (typed.length() - start == unit.length() && typed.endsWith(unit));
  }

  private static double value(String text, String unit) {
    Matcher label = LABEL.matcher(text);
    String entry =
        FULL_STOP.matcher(text.substring(label.lookingAt() ? label.end() : 0)).replaceFirst("");
    String asked = Typing.plain(unit);
    Arithmetic.Result number = Arithmetic.evaluate(entry);
    if (number.rest().isEmpty()) {
      if (UnitParser.isScaled(asked) && POWER_OF_TEN.matcher(entry).find()) {
        throw new Refusal(
            "The unit %s already has a power of ten. Leave yours out, or add a unit."
                .formatted(unit),
            "单位 %s 已含 10 的幂，请去掉你写的幂，或写上单位。".formatted(unit));
      }
      return number.value();
    }
    Optional<Unit> target = UnitParser.parse(asked);
    if (target.isEmpty() && letters(number.rest()).equals(letters(asked))) {
      return number.value();
    }
    Unit given = typedUnit(number.rest(), target, unit);
    if (target.isEmpty() || !given.convertsTo(target.get())) {
      throw wrongKind(given, unit);
    }
    return given.convert(number.value(), target.get());
  }

  /** A symbolic unit without the marks that vary with the typist: kN·m³/EI and kNm3/EI agree. */
  private static String letters(String unit) {
    return unit.replaceAll("^1(?=/)|[ *·^()]", "");
  }

  private static Unit typedUnit(String rest, Optional<Unit> target, String unit) {
    if (DIRECTION.matcher(rest).find()) {
      throw new Refusal(
          "Show the direction by the sign alone, with no word or arrow.", "请只用正负号表示方向，不要加文字或箭头。");
    }
    if (!UNIT_LIKE.matcher(rest).matches()) {
      throw Refusal.notANumber();
    }
    if (DEGREES.contains(rest)
        && target.filter(u -> u.dimension().equals(Dimension.TEMPERATURE)).isPresent()) {
      return new Unit(Dimension.TEMPERATURE, 1);
    }
    return UnitParser.parse(rest)
        .orElseThrow(
            () ->
                new Refusal(
                    "“%s” is not a known unit. %s".formatted(rest, advice(unit).en()),
                    "无法识别单位“%s”。%s".formatted(rest, advice(unit).zh())));
  }

  private static Refusal wrongKind(Unit given, String unit) {
    Text advice = advice(unit);
    Text kind = given.dimension().name().orElse(new Text("another kind of quantity", "另一种量"));
    return new Refusal(
        "That unit is for %s. %s".formatted(kind.en(), advice.en()),
        "这是%s的单位。%s".formatted(kind.zh(), advice.zh()));
  }

  private static Text advice(String unit) {
    if (unit.isBlank()) {
      return new Text("Enter a number with no unit.", "请输入不带单位的数。");
    }
    return Unit.parse(unit)
        .flatMap(asked -> asked.dimension().name())
        .map(
            kind ->
                new Text(
                    "Enter %s, in %s.".formatted(kind.en(), unit),
                    "请输入%s，单位为 %s。".formatted(kind.zh(), unit)))
        .orElseGet(() -> new Text("Answer in " + unit + ".", "请以 " + unit + " 为单位作答。"));
  }

  private static Reading finite(double value) {
    return Double.isFinite(value)
        ? new Reading.Value(value)
        : new Reading.Unreadable(Refusal.tooLarge().reason());
  }
}
