package io.kingpost.problems.determinate;

import io.kingpost.input.Node;
import io.kingpost.mechanics.Side;
import java.util.stream.Stream;

/** What can be asked of an arch, with the word for it in a template and the id of its part. */
enum ArchResult {
  LEFT("RA", "RA", "kN", Side.UNSAID),
  RIGHT("RB", "RB", "kN", Side.UNSAID),
  THRUST("H", "H", "kN", Side.UNSAID),
  HEIGHT("y", "yK", "m", Side.UNSAID),
  LINE("line", "zK", "m", Side.UNSAID),
  MOMENT("M", "MK", "kN·m", Side.UNSAID),
  SHEAR("V", "VK", "kN", Side.UNSAID),
  SHEAR_BEFORE("V-", "VKA", "kN", Side.BEFORE),
  SHEAR_AFTER("V+", "VKB", "kN", Side.AFTER),
  AXIAL("N", "NK", "kN", Side.UNSAID),
  AXIAL_BEFORE("N-", "NKA", "kN", Side.BEFORE),
  AXIAL_AFTER("N+", "NKB", "kN", Side.AFTER);

  final String word;
  final String id;
  final String unit;
  final Side side;

  ArchResult(String word, String id, String unit, Side side) {
    this.word = word;
    this.id = id;
    this.unit = unit;
    this.side = side;
  }

  static ArchResult read(Node node) {
    String word = node.word("result", Stream.of(values()).map(one -> one.word).toList());
    return Stream.of(values()).filter(one -> one.word.equals(word)).findFirst().orElseThrow();
  }

  boolean isAtSection() {
    return this != LEFT && this != RIGHT && this != THRUST;
  }

  boolean isShear() {
    return word.startsWith("V");
  }

  boolean isAxial() {
    return word.startsWith("N");
  }

  /** K, followed on one side of a force by the springing on that side. */
  String subscript() {
    return id.substring(1);
  }
}
