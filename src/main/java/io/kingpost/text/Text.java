package io.kingpost.text;

/** The same words in English and in Simplified Chinese. */
public record Text(String en, String zh) {
  /** Words that read the same in both languages, such as a formula. */
  public static Text of(String both) {
    return new Text(both, both);
  }

  public String in(Lang lang) {
    return lang == Lang.ZH ? zh : en;
  }
}
