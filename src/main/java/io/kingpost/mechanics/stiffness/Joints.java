package io.kingpost.mechanics.stiffness;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Support;
import io.kingpost.mechanics.stiffness.End.Hold;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which joints have an unknown rotation, and how each member's end is held. */
public final class Joints {
  private final Model model;
  private final Map<End, Hold> holds = new LinkedHashMap<>();
  private final List<String> turning = new ArrayList<>();
  private final Map<String, List<End>> byNode = new HashMap<>();

  /**
   * Sorts a model's nodes.
   *
   * @throws BadInput if the hand methods do not apply to it
   */
  public Joints(Model model) {
    this.model = model;
    model.nodes().keySet().forEach(this::add);
    for (End end : holds.keySet()) {
      if (!end.member().axiallyRigid()) {
        throw new BadInput(
            "this method takes members that do not stretch, but %s has an EA"
                .formatted(end.member().name()));
      }
      if (hold(end) == Hold.GUIDED && hold(end.other()) != Hold.RIGID) {
        throw new BadInput(
            "%s has a guided end, so this method needs its other end to be rigidly joined"
                .formatted(end.member().name()));
      }
    }
  }

  private void add(String node) {
    List<Member> members = model.membersAt(node);
    List<Member> spans = members.stream().filter(member -> !isOverhang(member)).toList();
    Support support = model.supports().get(node);
    if (support != null && support.kx() + support.ky() + support.kr() > 0) {
      throw new BadInput("this method takes no springs, but there is one at " + node);
    }
    if (support == null && members.size() > 1 && spans.size() < 2) {
      throw new BadInput("this method takes an overhang as one member; remove the node " + node);
    }
    boolean clamped = support != null && support.holdsRotation();
    boolean shared = spans.stream().filter(member -> member.rigidlyJoinedAt(node)).count() > 1;
    if (shared && !clamped) {
      turning.add(node);
    }
    for (Member member : members) {
      Hold hold;
      if (isTip(node)) {
        hold = Hold.FREE;
      } else if (!member.rigidlyJoinedAt(node)) {
        hold = Hold.PINNED;
      } else if (support != null && members.size() == 1 && slidesAcross(support, member)) {
        hold = Hold.GUIDED;
      } else {
        hold = clamped || shared || isOverhang(member) ? Hold.RIGID : Hold.PINNED;
      }
      holds.put(new End(member, node), hold);
    }
    byNode.put(
        node,
        members.stream()
            .filter(member -> member.rigidlyJoinedAt(node))
            .map(member -> new End(member, node))
            .toList());
  }

  private boolean slidesAcross(Support support, Member member) {
    return support.type() == Support.Type.GUIDED
        && Math.abs(support.direction().cross(model.direction(member))) < 1e-9;
  }

  private boolean isTip(String node) {
    return !model.supports().containsKey(node) && model.membersAt(node).size() == 1;
  }

  private boolean isOverhang(Member member) {
    return isTip(member.from()) || isTip(member.to());
  }

  public Model model() {
    return model;
  }

  /** The nodes whose rotations are unknown, in the model's order. */
  public List<String> turning() {
    return Collections.unmodifiableList(turning);
  }

  /** Every end, node by node. */
  public List<End> ends() {
    return List.copyOf(holds.keySet());
  }

  /** The ends that turn with a node. */
  public List<End> at(String node) {
    return requireNonNull(byNode.get(node));
  }

  public Hold hold(End end) {
    return requireNonNull(holds.get(end));
  }

  /** Whether an end turns with a joint whose rotation is unknown. */
  public boolean turns(End end) {
    return hold(end) == Hold.RIGID && turning.contains(end.near());
  }

  /** Whether an end goes wherever the other end takes it, with no unknown of its own. */
  boolean follows(End end) {
    return hold(end) == Hold.FREE || hold(end) == Hold.GUIDED;
  }
}
