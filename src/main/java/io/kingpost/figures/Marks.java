package io.kingpost.figures;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a question points out on its figure.
 *
 * @param sections cuts to mark, name and dimension
 * @param highlighted the names of members to pick out
 * @param memberLabels a number or a letter to write beside a member, by the member's name
 * @param rigidities whether to write each beam's EI, and the EA of each bar that has one
 * @param hiddenNodes nodes whose names are left off
 */
public record Marks(
    List<Section> sections,
    Set<String> highlighted,
    Map<String, String> memberLabels,
    boolean rigidities,
    Set<String> hiddenNodes) {
  public static final Marks NONE = new Marks(List.of(), Set.of(), Map.of(), false, Set.of());

  /** A cut at a distance from a member's start. */
  public record Section(String member, double distance, String name) {}

  public Marks {
    sections = List.copyOf(sections);
    highlighted = Set.copyOf(highlighted);
    memberLabels = Map.copyOf(memberLabels);
    hiddenNodes = Set.copyOf(hiddenNodes);
  }

  public Marks withSections(List<Section> cuts) {
    return new Marks(cuts, highlighted, memberLabels, rigidities, hiddenNodes);
  }

  public Marks withHighlighted(Set<String> members) {
    return new Marks(sections, members, memberLabels, rigidities, hiddenNodes);
  }

  public Marks withMemberLabels(Map<String, String> labels) {
    return new Marks(sections, highlighted, labels, rigidities, hiddenNodes);
  }

  public Marks withRigidities() {
    return new Marks(sections, highlighted, memberLabels, true, hiddenNodes);
  }

  public Marks withHiddenNodes(Set<String> nodes) {
    return new Marks(sections, highlighted, memberLabels, rigidities, nodes);
  }
}
