package io.kingpost.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Samples and compares whole sets of results. */
final class Results {
  private Results() {}

  /** Every reaction, and every quantity at three sections of each member, clear of any jump. */
  static Map<Query, Double> of(Solution solution) {
    Model model = solution.model();
    Map<Query, Double> results = new LinkedHashMap<>();
    for (Query.Kind kind : Query.Kind.values()) {
      if (kind.isReaction()) {
        model.supports().keySet().forEach(node -> results.put(Query.atNode(kind, node), 0.0));
        continue;
      }
      for (Member member : model.members().values()) {
        for (double share : new double[] {0.05, 0.45, 0.9}) {
          results.put(
              Query.onMember(kind, member.name(), share * model.length(member), Side.UNSAID), 0.0);
        }
      }
    }
    results.replaceAll((query, unset) -> solution.value(query));
    return results;
  }

  /** Each force is compared to a share of the largest force, and each movement likewise. */
  static void assertAgree(
      Map<Query, Double> expected, ToDoubleFunction<Query> actual, double share) {
    double[] largest = {1e-3, 1e-6};
    expected.forEach(
        (query, value) ->
            largest[family(query)] = Math.max(largest[family(query)], Math.abs(value)));
    expected.forEach(
        (query, value) ->
            assertThat(actual.applyAsDouble(query))
                .as("%s", query)
                .isCloseTo(value, within(share * largest[family(query)])));
  }

  private static int family(Query query) {
    return query.kind().isReaction() || query.kind().isInternalForce() ? 0 : 1;
  }
}
