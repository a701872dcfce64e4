package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import java.util.ArrayList;
import java.util.List;

/** Gathers the members that are rigidly joined to one another. */
final class Clusters {
  private Clusters() {}

  static List<List<Member>> of(Model model) {
    List<Member> left = new ArrayList<>(model.members().values());
    List<List<Member>> clusters = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Member> cluster = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < cluster.size(); i++) {
        Member member = cluster.get(i);
        List<Member> joined = left.stream().filter(other -> isJoined(member, other)).toList();
        cluster.addAll(joined);
        left.removeAll(joined);
      }
      clusters.add(cluster);
    }
    return clusters;
  }

  static boolean holds(List<Member> cluster, String node) {
    return cluster.stream().anyMatch(member -> member.rigidlyJoinedAt(node));
  }

  private static boolean isJoined(Member one, Member other) {
    return (!one.hingedStart() && other.rigidlyJoinedAt(one.from()))
        || (!one.hingedEnd() && other.rigidlyJoinedAt(one.to()));
  }
}
