package io.kingpost.problems.expression;

/** What may stand between two expressions. A longer sign comes before one that it begins with. */
public enum Operator {
  OR("or", 1),
  AND("and", 2),
  AT_MOST("<=", 3),
  AT_LEAST(">=", 3),
  EQUAL("==", 3),
  UNEQUAL("!=", 3),
  LESS("<", 3),
  GREATER(">", 3),
  PLUS("+", 4),
  MINUS("-", 4),
  TIMES("*", 5),
  OVER("/", 5),
  POWER("^", 6);

  final String sign;
  final int precedence;

  Operator(String sign, int precedence) {
    this.sign = sign;
    this.precedence = precedence;
  }

  double apply(double a, double b) {
    return switch (this) {
      case OR -> truth(a != 0 || b != 0);
      case AND -> truth(a != 0 && b != 0);
      case AT_MOST -> truth(sum(a, -b) <= 0);
      case AT_LEAST -> truth(sum(a, -b) >= 0);
      case EQUAL -> truth(sum(a, -b) == 0);
      case UNEQUAL -> truth(sum(a, -b) != 0);
      case LESS -> truth(sum(a, -b) < 0);
      case GREATER -> truth(sum(a, -b) > 0);
      case PLUS -> sum(a, b);
      case MINUS -> sum(a, -b);
      case TIMES -> a * b;
      case OVER -> a / b;
      case POWER -> StrictMath.pow(a, b);
    };
  }

  /** A sum in which 0.1 + 0.2 - 0.3 is exactly zero. */
  private static double sum(double a, double b) {
    return Math.abs(a + b) < Expression.ROUND_OFF * Math.abs(a) ? 0 : a + b;
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
