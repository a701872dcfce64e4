package io.kingpost.problems.expression;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Arithmetic on named values. A comparison is 1 when it holds, and 0 when it does not. */
public sealed interface Expression {
  /** Differences below this share of their operands are round-off. */
  double ROUND_OFF = 1e-12;

  double value(Map<String, Double> values);

  /** The names that the expression uses. */
  default Set<String> names() {
    return operands().stream()
        .flatMap(operand -> operand.names().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  default List<Expression> operands() {
    return List.of();
  }

  /** Whether this is a statement that holds or fails, rather than a quantity. */
  default boolean isCondition() {
    return false;
  }

  /** A plain number. */
  record Constant(double number) implements Expression {
    @Override
    public double value(Map<String, Double> values) {
      return number;
    }
  }

  /** One of the template's values, or {@code pi}. */
  record Name(String name) implements Expression {
    static final String PI = "pi";

    @Override
    public double value(Map<String, Double> values) {
      return name.equals(PI) ? Math.PI : requireNonNull(values.get(name), name);
    }

    @Override
    public Set<String> names() {
      return name.equals(PI) ? Set.of() : Set.of(name);
    }
  }

  /** An expression with its sign changed. */
  record Negation(Expression operand) implements Expression {
    @Override
    public double value(Map<String, Double> values) {
      return 0 - operand.value(values);
    }

    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** Two expressions and the operator between them. */
  record Operation(Expression left, Operator operator, Expression right) implements Expression {
    @Override
    public double value(Map<String, Double> values) {
      return operator.apply(left.value(values), right.value(values));
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }

    @Override
    public boolean isCondition() {
      return operator.precedence <= Operator.EQUAL.precedence;
    }
  }

  /** A function applied to its operands. */
  record Call(Builtin function, List<Expression> operands) implements Expression {
    @Override
    public double value(Map<String, Double> values) {
      return function.apply(
          operands.get(0).value(values), operands.get(operands.size() - 1).value(values));
    }
  }
}
