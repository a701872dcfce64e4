package io.kingpost.game;

import io.kingpost.text.Lang;
import java.util.List;

/** Makes up harmless names, such as "Steady Otter". */
final class Nicknames {
  private static final List<String> QUALITIES =
      words(
          "Steady 沉稳 Brave 勇敢 Bright 聪明 Calm 从容 Keen 敏锐 Nimble 灵巧 Patient 耐心 Curious 好奇"
              + " Sturdy 结实 Swift 敏捷 Merry 快乐 Gentle 温和 Careful 细心 Lucky 幸运 Quiet 安静"
              + " Witty 机智 Eager 热情 Honest 诚实 Graceful 优雅 Hardy 坚韧 Friendly 友善 Daring 果敢"
              + " Lively 活泼 Focused 专注");
  private static final List<String> ANIMALS =
      words(
          "Otter 水獭 Panda 熊猫 Beaver 河狸 Falcon 猎鹰 Dolphin 海豚 Heron 苍鹭 Lynx 猞猁 Koala 考拉"
              + " Penguin 企鹅 Tiger 老虎 Zebra 斑马 Swallow 燕子 Whale 鲸鱼 Camel 骆驼 Squirrel 松鼠"
              + " Antelope 羚羊 Crane 仙鹤 Hedgehog 刺猬 Lion 狮子 Magpie 喜鹊 Seal 海豹 Alpaca 羊驼"
              + " Leopard 花豹 Swan 天鹅");

  private Nicknames() {}

  /** A name that nobody in the room has. It is drawn by the secret, so the rules stay pure. */
  static String draw(Roster roster, String secretHash, Lang lang) {
    int draw = secretHash.hashCode() >>> 1;
    String quality = pick(QUALITIES, draw, lang);
    String animal = pick(ANIMALS, draw / QUALITIES.size(), lang);
    String plain = quality + (lang == Lang.ZH ? "的" : " ") + animal;
    String name = plain;
    for (int count = 2; roster.withName(name).isPresent(); count++) {
      name = plain + " " + count;
    }
    return name;
  }

  private static String pick(List<String> pairs, int draw, Lang lang) {
    return pairs.get(2 * (draw % (pairs.size() / 2)) + (lang == Lang.ZH ? 1 : 0));
  }

  /** English and Chinese in turn. */
  private static List<String> words(String pairs) {
    return List.of(pairs.split(" "));
  }
}
