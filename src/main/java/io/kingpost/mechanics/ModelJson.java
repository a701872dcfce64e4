package io.kingpost.mechanics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.input.BadInput;
import io.kingpost.input.Node;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Reads and writes models in their public format. */
public final class ModelJson {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private ModelJson() {}

  /**
   * Reads a model, and ignores the fields that it does not know.
   *
   * @throws BadInput with the file, the place and the cause
   */
  public static Model read(Node model) {
    return new ModelReader(new ModelFields(Node::number, (place, doubt) -> {})).read(model);
  }

  /**
   * Reads a template's model. Whatever would have no effect, such as an unknown field, is refused.
   *
   * @param numbers gives the value of whatever stands where a number belongs
   * @throws BadInput with the file, the place and the cause
   */
  public static Model read(Node model, ToDoubleFunction<Node> numbers) {
    ModelFields strict =
        new ModelFields(
            numbers,
            (place, doubt) -> {
              throw place.error(doubt);
            });
    return new ModelReader(strict).read(model);
  }

  /** The model with none of the brief forms, and without the fields that have their default. */
  public static ObjectNode write(Model model) {
    ObjectNode json = JSON.objectNode();
    ObjectNode nodes = json.putObject("nodes");
    model.nodes().forEach((name, at) -> nodes.set(name, pair(at.x(), at.y())));
    ObjectNode members = json.putObject("members");
    model.members().forEach((name, member) -> members.set(name, member(member)));
    ObjectNode supports = json.putObject("supports");
    model.supports().forEach((node, support) -> supports.set(node, support(support)));
    ArrayNode loads = json.putArray("loads");
    model.loads().forEach(load -> loads.add(load(model, load)));
    return json;
  }

  /** The class and the two counts. */
  public static ObjectNode write(Stability stability) {
    return JSON.objectNode()
        .put("class", stability.kind().label())
        .put("mechanisms", stability.mechanisms())
        .put("redundants", stability.redundants());
  }

  private static ObjectNode member(Member member) {
    ObjectNode json = JSON.objectNode().put("from", member.from()).put("to", member.to());
    if (member.kind() == Member.Kind.BAR) {
      json.put("kind", word(member.kind()));
    } else {
      if (member.hingedStart()) {
        json.withArrayProperty("hinges").add("start");
      }
      if (member.hingedEnd()) {
        json.withArrayProperty("hinges").add("end");
      }
    }
    putUnless(json, "EI", member.ei(), 1);
    putUnless(json, "EA", member.ea(), Member.RIGID);
    return json;
  }

  private static ObjectNode support(Support support) {
    ObjectNode json = JSON.objectNode().put("type", word(support.type()));
    putUnless(json, "angle", support.angle(), support.type().defaultAngle());
    putUnless(json, "kx", support.kx(), 0);
    putUnless(json, "ky", support.ky(), 0);
    putUnless(json, "kr", support.kr(), 0);
    return json;
  }

  private static ObjectNode load(Model model, Load load) {
    ObjectNode json = JSON.objectNode();
    if (load instanceof Load.Force force) {
      putPlace(json.put("type", "force"), force.place());
      putUnless(json, "fx", force.fx(), 0);
      putUnless(json, "fy", force.fy(), 0);
    } else if (load instanceof Load.Moment couple) {
      putPlace(json.put("type", "moment"), couple.place());
      json.set("m", number(couple.m()));
    } else if (load instanceof Load.Distributed spread) {
      json.put("type", "distributed").put("member", spread.member());
      boolean uniform = spread.qStart() == spread.qEnd();
      json.set("q", uniform ? number(spread.qStart()) : pair(spread.qStart(), spread.qEnd()));
      putUnless(json, "start", spread.start(), 0);
      putUnless(json, "end", spread.end(), model.length(model.member(spread.member())));
      if (spread.direction() != Load.Direction.Y) {
        json.put("direction", word(spread.direction()));
      }
    } else if (load instanceof Load.Settlement moved) {
      json.put("type", "settlement").put("node", moved.node());
      putUnless(json, "dx", moved.dx(), 0);
      putUnless(json, "dy", moved.dy(), 0);
      putUnless(json, "rotation", moved.rotation(), 0);
    } else if (load instanceof Load.Temperature heat) {
      json.put("type", "temperature").put("member", heat.member());
      json.set("alpha", number(heat.alpha()));
      json.set("top", number(heat.top()));
      json.set("bottom", number(heat.bottom()));
      putUnless(json, "depth", heat.depth(), 0);
    }
    return json;
  }

  private static void putPlace(ObjectNode json, Place place) {
    if (place instanceof Place.OnMember on) {
      json.put("member", on.member()).set("at", number(on.at()));
    } else {
      json.put("node", ((Place.AtNode) place).node());
    }
  }

  private static void putUnless(ObjectNode json, String field, double value, double usual) {
    if (value != usual) {
      json.set(field, number(value));
    }
  }

  private static ArrayNode pair(double first, double second) {
    return JSON.arrayNode().add(number(first)).add(number(second));
  }

  private static JsonNode number(double value) {
    return value == (int) value ? JSON.numberNode((int) value) : JSON.numberNode(value);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
