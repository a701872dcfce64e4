package io.kingpost.figures;

import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a structure carries that its model does not hold: moving loads and masses. Each label is a
 * value or a symbol, as a {@link Lettering} gives them.
 *
 * @param track the members along which loads move, from left to right
 * @param train the moving forces, from the left
 * @param gaps between those forces
 * @param live a uniform load that may be absent from any part
 * @param masses by node
 */
public record Riders(
    List<String> track,
    List<String> train,
    List<String> gaps,
    @Nullable String live,
    Map<String, String> masses,
    @Nullable Shaker shaker) {
  public static final Riders NONE =
      new Riders(List.of(), List.of(), List.of(), null, Map.of(), null);

  /** A harmonic force on the mass at a node: level, or else vertical. */
  public record Shaker(String node, boolean level, String amplitude) {
    Label lettered() {
      return Label.of(amplitude).then(amplitude.contains(" ") ? " × sin θt" : " sin θt");
    }
  }

  /** A structure's description, followed by that of its riders. */
  Text after(Text structure) {
    List<Text> sentences = new ArrayList<>();
    Text along = Phrases.list(track.stream().map(Text::of).toList());
    if (!train.isEmpty()) {
      Text loads = Phrases.say("{0}", "{0}", Label.of(train.get(0)));
      for (int i = 0; i < gaps.size(); i++) {
        Label gap = Label.of(gaps.get(i));
        Label next = Label.of(train.get(i + 1));
        loads = Phrases.say("{0}, then {1} to {2}", "{0}，再 {1} 至 {2}", loads, gap, next);
      }
      sentences.add(
          Phrases.say(
              "Moving along {0}, downward, from the left: {1}",
              "沿 {0} 移动的向下荷载，自左向右：{1}", along, loads));
    }
    if (live != null) {
      sentences.add(
          Phrases.say("Live load on {0}, downward: {1}", "{0} 上向下的活荷载：{1}", along, Label.of(live)));
    }
    masses.forEach(
        (node, mass) ->
            sentences.add(Phrases.say("Mass at {0}: {1}", "{0} 处质量：{1}", node, Label.of(mass))));
    if (shaker != null) {
      sentences.add(
          Phrases.say(
              "{0} force at {1}: {2}",
              "{1} 处{0}力：{2}",
              shaker.level ? new Text("Horizontal", "水平") : new Text("Vertical", "竖向"),
              shaker.node,
              shaker.lettered()));
    }
    return sentences.isEmpty()
        ? structure
        : Phrases.say("{0} {1}", "{0}{1}", structure, Phrases.sentences(sentences));
  }
}
