package io.kingpost.text;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A language in which Kingpost speaks. */
public enum Lang {
  EN,
  ZH;

  /** The code used in templates, flags and messages: {@code en} or {@code zh}. */
  @JsonValue
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The language of a tag such as {@code zh} or {@code zh-CN}, if it is one of ours. */
  public static Optional<Lang> of(String tag) {
    String code = tag.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    return Arrays.stream(values()).filter(lang -> lang.code().equals(code)).findFirst();
  }
}
