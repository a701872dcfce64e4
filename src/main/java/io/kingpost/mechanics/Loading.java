package io.kingpost.mechanics;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model's loads, sorted by what they act on. */
final class Loading {
  private static final Load.Settlement STILL = new Load.Settlement("", 0, 0, 0);

  /** The forces and couples that act directly on nodes, summed. */
  private final Map<String, Reaction> onNodes = new HashMap<>();

  private final Map<String, Load.Settlement> settlements = new HashMap<>();
  private final Map<String, Span> spans = new LinkedHashMap<>();

  Loading(Model model) {
    Map<String, List<Load>> onMembers = new HashMap<>();
    for (Load load : model.loads()) {
      if (load instanceof Load.Settlement moved) {
        checkSupported(model, moved.node());
        Load.Settlement sum = settlement(moved.node());
        settlements.put(
            moved.node(),
            new Load.Settlement(
                moved.node(),
                sum.dx() + moved.dx(),
                sum.dy() + moved.dy(),
                sum.rotation() + moved.rotation()));
      } else if (load instanceof Load.Force force && force.place() instanceof Place.AtNode at) {
        add(model, at.node(), new Point(force.fx(), force.fy()), 0);
      } else if (load instanceof Load.Moment couple && couple.place() instanceof Place.AtNode at) {
        add(model, at.node(), new Point(0, 0), couple.m());
      } else {
        String member = model.member(memberOf(load)).name();
        onMembers.computeIfAbsent(member, name -> new ArrayList<>()).add(load);
      }
    }
    for (Member member : model.members().values()) {
      spans.put(
          member.name(), new Span(model, member, onMembers.getOrDefault(member.name(), List.of())));
    }
  }

  static void checkSupported(Model model, String node) {
    if (!model.supports().containsKey(node)) {
      throw new BadInput("node " + node + " has no support, so it cannot settle");
    }
  }

  Reaction onNode(String node) {
    return onNodes.getOrDefault(node, Reaction.NONE);
  }

  Load.Settlement settlement(String node) {
    return settlements.getOrDefault(node, STILL);
  }

  Span span(Member member) {
    return requireNonNull(spans.get(member.name()));
  }

  Collection<Span> spans() {
    return spans.values();
  }

  private void add(Model model, String node, Point force, double couple) {
    if (!model.nodes().containsKey(node)) {
      throw new BadInput("there is no node " + node);
    }
    onNodes.put(node, onNode(node).plus(force, couple));
  }

  private static String memberOf(Load load) {
    if (load instanceof Load.Distributed spread) {
      return spread.member();
    }
    if (load instanceof Load.Temperature heat) {
      return heat.member();
    }
    Place place = load instanceof Load.Force force ? force.place() : ((Load.Moment) load).place();
    return ((Place.OnMember) place).member();
  }
}
