package io.kingpost.problems.expression;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An expression multiplied out, so that like terms cancel and it can be lettered as a textbook
 * would: the difference of {@code L + a} and {@code L/2 + a} is {@code L/2}.
 */
public final class Sum {
  private static final int MOST_TERMS = 16;
  private static final int LARGEST_DENOMINATOR = 12;

  /** From each product of symbols, with their powers, to its coefficient. */
  private final Map<Map<String, Integer>, Double> terms;

  private Sum(Map<Map<String, Integer>, Double> terms) {
    this.terms = terms;
  }

  public static Sum of(double number) {
    return new Sum(number == 0 ? Map.of() : Map.of(Map.of(), number));
  }

  public static Sum of(Expression expression) {
    if (expression.names().isEmpty()) {
      return of(expression.value(Map.of()));
    }
    if (expression instanceof Expression.Negation negation) {
      return of(negation.operand()).times(-1);
    }
    if (expression instanceof Expression.Operation operation) {
      Sum expanded = expand(of(operation.left()), operation.operator(), of(operation.right()));
      if (expanded != null && expanded.terms.size() <= MOST_TERMS) {
        return expanded;
      }
    }
    String tex = Tex.formula(expression);
    String plain = tex.replace(" \\times ", "·").replaceAll("\\\\sqrt\\{([^{}]*)}", "√($1)");
    String symbol = plain.replaceAll("\\^\\{(\\w+)}", "^$1").replace("\\", "");
    return new Sum(
        Map.of(Map.of(expression instanceof Expression.Name ? tex : "(" + symbol + ")", 1), 1.0));
  }

  private static @Nullable Sum expand(Sum left, Operator operator, Sum right) {
    return switch (operator) {
      case PLUS -> left.plus(right);
      case MINUS -> left.minus(right);
      case TIMES -> left.times(right);
      case OVER -> right.terms.size() == 1 ? left.times(right.inverse()) : null;
      case POWER -> right.terms.equals(of(2).terms) ? left.times(left) : null;
      default -> null;
    };
  }

  public Sum plus(Sum other) {
    Map<Map<String, Integer>, Double> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((symbols, factor) -> sum.merge(symbols, factor, Operator.PLUS::apply));
    sum.values().removeIf(factor -> factor == 0);
    return new Sum(sum);
  }

  public Sum minus(Sum other) {
    return plus(other.times(-1));
  }

  public Sum times(double factor) {
    return times(of(factor));
  }

  private Sum times(Sum other) {
    Sum product = of(0);
    for (var mine : terms.entrySet()) {
      for (var theirs : other.terms.entrySet()) {
        Map<String, Integer> symbols = new LinkedHashMap<>(mine.getKey());
        theirs.getKey().forEach((symbol, power) -> symbols.merge(symbol, power, Integer::sum));
        symbols.values().removeIf(power -> power == 0);
        product = product.plus(new Sum(Map.of(symbols, mine.getValue() * theirs.getValue())));
      }
    }
    return product;
  }

  private Sum inverse() {
    var only = terms.entrySet().iterator().next();
    Map<String, Integer> symbols = new LinkedHashMap<>(only.getKey());
    symbols.replaceAll((symbol, power) -> -power);
    return new Sum(Map.of(symbols, 1 / only.getValue()));
  }

  /** Whether it holds no symbols. */
  public boolean isNumber() {
    return terms.keySet().stream().allMatch(Map::isEmpty);
  }

  /** Text that serves both as a figure's label and as TeX, such as {@code L − 2a/3}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms.entrySet().stream()
        .sorted(Comparator.comparing(term -> term.getValue() < 0))
        .forEach(
            term -> {
              boolean negative = term.getValue() < 0;
              text.append(text.isEmpty() ? (negative ? "−" : "") : (negative ? " − " : " + "));
              text.append(term(Math.abs(term.getValue()), term.getKey()));
            });
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String term(double size, Map<String, Integer> symbols) {
    int denominator = symbols.isEmpty() ? 1 : denominator(size);
    String above = product(size * denominator, symbols, 1);
    String below = product(denominator, symbols, -1);
    long factorsBelow = symbols.values().stream().filter(power -> power < 0).count();
    boolean several = factorsBelow + (denominator > 1 ? 1 : 0) > 1;
    return below.equals("1") ? above : above + "/" + (several ? "(" + below + ")" : below);
  }

  private static int denominator(double size) {
    return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
        .filter(tried -> Math.abs(size * tried - Math.rint(size * tried)) < 1e-9 * size)
        .findFirst()
        .orElse(1);
  }

  private static String product(double number, Map<String, Integer> symbols, int sign) {
    StringBuilder letters = new StringBuilder();
    symbols.forEach(
        (symbol, power) -> {
          if (power * sign > 0) {
            letters.append(symbol).append(power * sign > 1 ? "^" + power * sign : "");
          }
        });
    String digits = Tex.number(number);
    return digits.equals("1") && !letters.isEmpty() ? letters.toString() : digits + letters;
  }
}
