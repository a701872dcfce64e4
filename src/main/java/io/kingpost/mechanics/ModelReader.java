package io.kingpost.mechanics;

import io.kingpost.input.Node;
import io.kingpost.input.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads one model: its nodes, members and supports, and then its loads. */
final class ModelReader {
  private final ModelFields fields;
  private final Map<String, Point> nodes = new LinkedHashMap<>();

  ModelReader(ModelFields fields) {
    this.fields = fields;
  }

  Model read(Node root) {
    Map<String, Node> points = root.get("nodes").fields();
    ModelFields.check(
        root.get("nodes"), () -> Limits.checkCount(points.size(), Limits.NODES, "nodes"));
    points.forEach((name, point) -> nodes.put(name, fields.pair(point, "[x, y]")));
    Map<String, Member> members = new LinkedHashMap<>();
    Map<String, Node> written = membersByName(root.get("members"));
    boolean listed = root.get("members").isList();
    written.forEach((name, one) -> members.put(name, listed ? beam(name, one) : member(name, one)));
    Map<String, Support> supports = new LinkedHashMap<>();
    root.find("supports")
        .filter(all -> !all.isList() || !all.items().isEmpty())
        .ifPresent(
            all -> all.fields().forEach((node, one) -> supports.put(node, support(node, one))));
    Model structure = new Model(nodes, members, supports, List.of());
    checkGeometry(structure, points, written);
    return root.find("loads")
        .map(loads -> structure.withLoads(new LoadReader(fields, structure).read(loads)))
        .orElse(structure);
  }

  private static Map<String, Node> membersByName(Node all) {
    Map<String, Node> members = new LinkedHashMap<>();
    if (all.isList()) {
      for (Node item : all.items()) {
        if (!item.isScalar()) {
          throw item.error("a list of members holds only names; write members as a map by name");
        }
        if (members.put(item.text(), item) != null) {
          throw item.error("member " + item.text() + " is listed twice");
        }
      }
    } else {
      members.putAll(all.fields());
    }
    ModelFields.check(all, () -> Limits.checkMembers(members.size()));
    return members;
  }

  private Member member(String name, Node member) {
    if (member.isNull()) {
      return beam(name, member);
    }
    if (member.isScalar()) {
      Member beam = beam(name, member);
      boolean bar = member.word("member kind", Member.Kind.class) == Member.Kind.BAR;
      return bar ? Member.bar(name, beam.from(), beam.to()) : beam;
    }
    Member ends =
        member.has("from") || member.has("to")
            ? Member.beam(name, node(member.get("from")), node(member.get("to")))
            : beam(name, member);
    fields.expect(member, "from", "to", "kind", "hinges", "EI", "EA");
    List<String> hinges =
        member.find("hinges").map(Node::oneOrMany).orElse(List.of()).stream()
            .map(hinge -> hinge.word("hinge", List.of("start", "end")))
            .toList();
    return new Member(
        name,
        ends.from(),
        ends.to(),
        member
            .find("kind")
            .map(kind -> kind.word("member kind", Member.Kind.class))
            .orElse(Member.Kind.BEAM),
        hinges.contains("start"),
        hinges.contains("end"),
        member.find("EI").map(fields::positive).orElse(1.0),
        member.find("EA").map(fields::positive).orElse(Member.RIGID));
  }

  /** A member whose name is the names of its two nodes. */
  private Member beam(String name, Node place) {
    List<String> starts =
        nodes.keySet().stream()
            .filter(
                from -> name.startsWith(from) && nodes.containsKey(name.substring(from.length())))
            .toList();
    if (starts.size() != 1) {
      String fault =
          starts.isEmpty() ? " is not the names of two nodes" : " can be split in two ways";
      throw place.error(Words.quote(name) + fault + "; give the member \"from\" and \"to\"");
    }
    return Member.beam(name, starts.get(0), name.substring(starts.get(0).length()));
  }

  private Support support(String node, Node support) {
    ModelFields.name(support, node, "node", nodes.keySet());
    Node word = support.isMap() ? support.get("type") : support;
    Support.Type type = word.word("support type", Support.Type.class);
    if (type == Support.Type.SPRING
        && !(support.isMap() && (support.has("kx") || support.has("ky") || support.has("kr")))) {
      fields.doubt(support, "a spring holds nothing without a stiffness: kx, ky or kr");
    }
    if (!support.isMap()) {
      return Support.of(node, type);
    }
    fields.expect(support, "type", "angle", "kx", "ky", "kr");
    return new Support(
        node,
        type,
        fields.number(support, "angle", type.defaultAngle()),
        stiffness(support.find("kx")),
        stiffness(support.find("ky")),
        stiffness(support.find("kr")));
  }

  private double stiffness(Optional<Node> spring) {
    return spring.filter(field -> fields.number(field) != 0).map(fields::positive).orElse(0.0);
  }

  private String node(Node name) {
    return ModelFields.name(name, name.text(), "node", nodes.keySet());
  }

  private void checkGeometry(Model model, Map<String, Node> points, Map<String, Node> members) {
    double longest = model.members().values().stream().mapToDouble(model::length).max().orElse(0);
    Set<String> joined = new HashSet<>();
    members.forEach(
        (name, place) -> {
          Member member = model.member(name);
          ModelFields.check(place, () -> Limits.checkLength(member, model.length(member), longest));
          joined.addAll(List.of(member.from(), member.to()));
        });
    points.forEach(
        (name, place) -> {
          if (!joined.contains(name)) {
            fields.doubt(place, "no member starts or ends at node " + name);
          }
        });
  }
}
