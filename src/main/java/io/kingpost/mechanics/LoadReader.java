package io.kingpost.mechanics;

import io.kingpost.input.Node;
import java.util.List;

/** Reads the loads on a structure, and checks that each has somewhere to act. */
record LoadReader(ModelFields fields, Model structure) {
  private enum Type {
    FORCE,
    MOMENT,
    DISTRIBUTED,
    SETTLEMENT,
    TEMPERATURE
  }

  List<Load> read(Node all) {
    List<Node> loads = all.oneOrMany();
    ModelFields.check(all, () -> Limits.checkCount(loads.size(), Limits.LOADS, "loads"));
    return loads.stream().map(this::load).toList();
  }

  private Load load(Node load) {
    return switch (load.get("type").word("load type", Type.class)) {
      case FORCE -> {
        fields.expect(load, "type", "node", "member", "at", "fx", "fy");
        yield new Load.Force(place(load), component(load, "fx"), component(load, "fy"));
      }
      case MOMENT -> {
        fields.expect(load, "type", "node", "member", "at", "m");
        yield new Load.Moment(place(load), component(load, "m"));
      }
      case DISTRIBUTED -> distributed(load);
      case SETTLEMENT -> settlement(load);
      case TEMPERATURE -> temperature(load);
    };
  }

  private Load distributed(Node load) {
    fields.expect(load, "type", "member", "q", "start", "end", "direction");
    Member member = member(load);
    Node q = load.get("q");
    Point ends =
        q.isList()
            ? fields.pair(q, "[at start, at end]")
            : new Point(fields.number(q), fields.number(q));
    double start = load.find("start").map(at -> distance(member, at)).orElse(0.0);
    double end = load.find("end").map(at -> distance(member, at)).orElse(structure.length(member));
    if (end < start) {
      throw load.error(
          "the load ends at %s, before its start at %s"
              .formatted(Query.plain(end), Query.plain(start)));
    }
    Load.Direction direction =
        load.find("direction")
            .map(word -> word.word("direction", Load.Direction.class))
            .orElse(Load.Direction.Y);
    return new Load.Distributed(member.name(), ends.x(), ends.y(), start, end, direction);
  }

  private Load settlement(Node load) {
    fields.expect(load, "type", "node", "dx", "dy", "rotation");
    String node = node(load);
    ModelFields.check(load.get("node"), () -> Loading.checkSupported(structure, node));
    return new Load.Settlement(
        node, component(load, "dx"), component(load, "dy"), component(load, "rotation"));
  }

  private Load temperature(Node load) {
    fields.expect(load, "type", "member", "alpha", "top", "bottom", "depth");
    double top = component(load, "top");
    double bottom = component(load, "bottom");
    if (top != bottom && !load.has("depth")) {
      throw load.error("top and bottom differ, so the member bends and needs a \"depth\"");
    }
    double depth = top == bottom ? component(load, "depth") : fields.positive(load.get("depth"));
    return new Load.Temperature(
        member(load).name(), fields.number(load.get("alpha")), top, bottom, depth);
  }

  private Place place(Node load) {
    if (load.has("node") == load.has("member")) {
      throw load.error("give either \"node\", or \"member\" and \"at\"");
    }
    if (load.has("node")) {
      load.find("at").ifPresent(at -> fields.doubt(at, "a load on a node takes no distance"));
      return new Place.AtNode(node(load));
    }
    Member member = member(load);
    return new Place.OnMember(member.name(), distance(member, load.get("at")));
  }

  private double distance(Member member, Node field) {
    double distance = fields.number(field);
    return ModelFields.at(field, () -> structure.onMember(member, distance));
  }

  private double component(Node load, String field) {
    return fields.number(load, field, 0);
  }

  private String node(Node load) {
    Node name = load.get("node");
    return ModelFields.name(name, name.text(), "node", structure.nodes().keySet());
  }

  private Member member(Node load) {
    Node name = load.get("member");
    return structure.member(
        ModelFields.name(name, name.text(), "member", structure.members().keySet()));
  }
}
