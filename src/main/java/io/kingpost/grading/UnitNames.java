package io.kingpost.grading;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of simple units, in any letter case that leaves no doubt. */
final class UnitNames {
  private static final double KILOGRAM_FORCE = 9.80665e-3;
  private static final double POUND_FORCE = 0.45359237 * KILOGRAM_FORCE;
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;

  private static final Map<String, Unit> UNITS = new HashMap<>();

  static {
    add(Dimension.FORCE, 1e-3, "n newton newtons 牛 牛顿");
    add(Dimension.FORCE, 1, "kn kilonewton kilonewtons 千牛 千牛顿");
    add(Dimension.FORCE, 1e3, "mn meganewton meganewtons 兆牛");
    add(Dimension.FORCE, KILOGRAM_FORCE, "kgf 千克力 公斤力");
    add(Dimension.FORCE, KILOGRAM_FORCE * 1e3, "tf 吨力");
    add(Dimension.FORCE, POUND_FORCE, "lb lbs lbf");
    add(Dimension.FORCE, POUND_FORCE * 1e3, "kip kips");
    add(Dimension.LENGTH, 1e-6, "μm um 微米");
    add(Dimension.LENGTH, 1e-3, "mm millimetre millimetres millimeter millimeters 毫米");
    add(Dimension.LENGTH, 1e-2, "cm centimetre centimetres centimeter centimeters 厘米 公分");
    add(Dimension.LENGTH, 0.1, "dm 分米");
    add(Dimension.LENGTH, 1, "m metre metres meter meters 米");
    add(Dimension.LENGTH, 1e3, "km 千米 公里");
    add(Dimension.LENGTH, INCH, "in inch inches 英寸");
    add(Dimension.LENGTH, FOOT, "ft foot feet 英尺");
    add(Dimension.STRESS, 1e-3, "pa pascal pascals 帕 帕斯卡");
    add(Dimension.STRESS, 1, "kpa kilopascal kilopascals 千帕");
    add(Dimension.STRESS, 1e3, "mpa megapascal megapascals 兆帕");
    add(Dimension.STRESS, 1e6, "gpa gigapascal gigapascals 吉帕");
    add(Dimension.STRESS, POUND_FORCE / (INCH * INCH), "psi");
    add(Dimension.STRESS, POUND_FORCE * 1e3 / (INCH * INCH), "ksi");
    add(Dimension.STRESS, POUND_FORCE / (FOOT * FOOT), "psf");
    add(Dimension.MOMENT, 1e-3, "j 焦 焦耳");
    add(Dimension.MOMENT, 1, "kj 千焦");
    add(Dimension.STRESS, 100, "bar");
    add(Dimension.ANGLE, 1, "rad rads radian radians 弧度");
    add(Dimension.ANGLE, 1e-3, "mrad 毫弧度");
    add(Dimension.ANGLE, Math.PI / 180, "° deg degree degrees 度");
    add(Dimension.MASS, 1e-6, "g 克");
    add(Dimension.MASS, 1e-3, "kg kilogram kilograms 千克 公斤");
    add(Dimension.MASS, 1, "t tonne tonnes 吨");
    add(Dimension.TIME, 1e-3, "ms 毫秒");
    add(Dimension.TIME, 1, "s sec second seconds 秒");
    add(Dimension.TIME, 60, "min minute minutes 分钟");
    add(Dimension.TIME, 3600, "h hour hours 小时");
    add(Dimension.FREQUENCY, 1, "hz hertz 赫 赫兹");
    add(Dimension.FREQUENCY, 1e3, "khz 千赫");
    add(Dimension.TEMPERATURE, 1, "°c degc k 摄氏度");
    add(Dimension.NONE, 1e-2, "%");
    add(Dimension.NONE, 1e-3, "‰");
    add(Dimension.NONE, 1e-6, "με");
  }

  private UnitNames() {}

  /**
   * A simple unit to a power. In a force and a length run together, as kNm² or kNxm², only m is
   * raised.
   */
  static Optional<Unit> find(String word, int power) {
    Unit simple = simple(word);
    if (simple != null) {
      return Optional.of(simple.power(power));
    }
    for (int cut = 1; cut < word.length(); cut++) {
      Unit force = simple(word.substring(0, cut));
      Unit length = simple(word.substring(word.charAt(cut) == 'x' ? cut + 1 : cut));
      if (force != null
          && force.dimension().equals(Dimension.FORCE)
          && length != null
          && length.dimension().equals(Dimension.LENGTH)) {
        return Optional.of(force.times(length.power(power)));
      }
    }
    return Optional.empty();
  }

  private static @Nullable Unit simple(String word) {
    // Milli and mega differ only in case. Careless "mpa" can only be MPa; these could be either.
    boolean doubtful = (word.equalsIgnoreCase("MN") && word.charAt(0) == 'm') || word.equals("mPa");
    return doubtful ? null : UNITS.get(word.toLowerCase(Locale.ROOT));
  }

  private static void add(Dimension dimension, double size, String names) {
    Pattern.compile(" ")
        .splitAsStream(names)
        .forEach(name -> UNITS.put(name, new Unit(dimension, size)));
  }
}
