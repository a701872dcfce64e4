package io.kingpost.server.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kingpost.game.Codec;
import java.util.Arrays;

/** A JSON object, encoded once for however many sockets it is sent to. */
public final class Frame {
  private final byte[] json;

  private Frame(byte[] json) {
    this.json = json;
  }

  /** Encodes a value that is written as an object with at least one field. */
  public static Frame of(Object value) {
    return new Frame(Codec.write(value));
  }

  /** Takes text that is already a JSON object. */
  static Frame ofJson(String json) {
    return new Frame(json.getBytes(UTF_8));
  }

  /** One object with the fields of both, made without encoding either again. */
  public Frame with(Frame more) {
    byte[] joined = Arrays.copyOf(json, json.length + more.json.length - 1);
    joined[json.length - 1] = ',';
    System.arraycopy(more.json, 1, joined, json.length, more.json.length - 1);
    return new Frame(joined);
  }

  /** The UTF-8 text, which the caller must leave as it is. */
  public byte[] bytes() {
    return json;
  }
}
