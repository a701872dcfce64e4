package io.kingpost.problems.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product in an equation, kept as its factors so that a reader sees load, length and lever arm.
 *
 * @param unknown what the factors multiply, if anything
 */
record Term(@Nullable Unknown unknown, List<Factor> factors) {
  private static final double NOISE = 1e-9;

  static Term of(Double... factors) {
    return new Term(null, Stream.of(factors).map(Factor::of).toList());
  }

  static Term of(Unknown unknown) {
    return new Term(unknown, List.of(Factor.of(1)));
  }

  /** With one more factor, which is written out even if it is 1. */
  Term times(Factor factor) {
    List<Factor> more = new ArrayList<>(factors);
    more.add(Math.abs(factor.value()) < NOISE ? Factor.of(0) : factor);
    return new Term(unknown, more);
  }

  /** The component at a cosine. A cosine of 1 or -1 shows only in the sign. */
  Term component(Factor cosine) {
    if (Math.abs(cosine.value()) < 1 - NOISE) {
      return times(cosine);
    }
    Factor first = factors.get(0);
    return startingWith(
        unknown, new Factor(first.value() * Math.signum(cosine.value()), first.size()));
  }

  private Term startingWith(@Nullable Unknown of, Factor first) {
    List<Factor> changed = new ArrayList<>(factors);
    changed.set(0, first);
    return new Term(of, changed);
  }

  double product() {
    double product = 1;
    for (Factor factor : factors) {
      product *= factor.value();
    }
    return product;
  }

  /** With the value in place of the unknown, where it has been found. */
  Term given(Map<Unknown, Double> found) {
    Double value = unknown == null ? null : found.get(unknown);
    return value == null ? this : startingWith(null, Factor.of(factors.get(0).value() * value));
  }

  /** The total of the terms that hold no unknown. What cancels to round-off is zero. */
  static double total(List<Term> terms) {
    double total = 0;
    double size = 0;
    for (Term term : terms) {
      if (term.unknown == null) {
        total += term.product();
        size += Math.abs(term.product());
      }
    }
    return Math.abs(total) <= NOISE * size ? 0 : total;
  }

  /** A sum in TeX, with its unknowns first and without the terms that are zero. */
  static String written(List<Term> terms) {
    StringBuilder sum = new StringBuilder();
    terms.stream()
        .filter(term -> term.product() != 0)
        .sorted(Comparator.comparing(term -> term.unknown == null))
        .forEach(
            term -> {
              boolean negative = term.product() < 0;
              sum.append(sum.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
              sum.append(term.unsigned());
            });
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private String unsigned() {
    List<String> written = factors.stream().map(Factor::unsigned).collect(Collectors.toList());
    if (unknown != null) {
      written.set(0, unknown.symbol());
    }
    return String.join(" \\times ", written);
  }
}
