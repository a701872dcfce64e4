package io.kingpost.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.WebSocket;
import io.vertx.core.http.WebSocketFrame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One client. To keep its own cost out of the figures it reads only the start of a frame, where the
 * type is. It lives on the crowd's loop.
 */
final class Bot {
  private static final byte[] ERROR = startOf("error");
  private static final long RETRY_MILLIS = 250;

  /** The frame that was last waited for. */
  Buffer heard = Buffer.buffer();

  int frames;

  private final Crowd crowd;
  private final String greeting;
  private int port;
  private @Nullable WebSocket socket;
  private @Nullable String unanswered;
  private byte[] awaited = {};
  private @Nullable Runnable onHearing;

  /** Makes a bot that says {@code greeting} first on every connection. */
  Bot(Crowd crowd, int port, String greeting) {
    this.crowd = crowd;
    this.port = port;
    this.greeting = greeting;
  }

  static byte[] startOf(String type) {
    return ("{\"type\":\"" + type + "\"").getBytes(UTF_8);
  }

  void await(byte[] start, Runnable then) {
    awaited = start;
    onHearing = then;
  }

  void connect() {
    crowd
        .connect(port)
        .onComplete(
            opened -> {
              socket = opened;
              opened
                  .frameHandler(this::hear)
                  .exceptionHandler(cause -> {})
                  .closeHandler(closed -> reconnect());
              greet();
            },
            cause -> reconnect());
  }

  /** Sends a message, and again after a retry or a lost connection, until what is awaited comes. */
  void insist(String text) {
    unanswered = text;
    send(text);
  }

  void send(@Nullable String text) {
    if (socket != null && text != null) {
      socket.writeTextMessage(text);
    }
  }

  /** If it uses this port, goes to another, as a phone does once its heartbeat has failed. */
  void abandon(int dead) {
    if (port == dead && socket != null) {
      socket.frameHandler(frame -> {}).closeHandler(null);
      reconnect();
    }
  }

  private void greet() {
    send(greeting);
    send(unanswered);
  }

  private void reconnect() {
    socket = null;
    port = crowd.anyPort();
    crowd.later(RETRY_MILLIS, this::connect);
  }

  private void hear(WebSocketFrame frame) {
    if (!frame.isText()) {
      return;
    }
    frames++;
    Buffer data = frame.binaryData();
    Runnable then = onHearing;
    if (then != null && startsWith(data, awaited)) {
      heard = data;
      unanswered = null;
      onHearing = null;
      then.run();
    } else if (startsWith(data, ERROR)) {
      if (data.toString().contains("\"retry\"")) {
        crowd.later(RETRY_MILLIS, this::greet);
      } else if (!data.toString().contains("\"forbidden\"") || unanswered == null) {
        // An answer that followed a greeting which must be retried is forbidden, and goes again
        // with it.
        crowd.fail("A bot was refused: " + data);
      }
    }
  }

  private static boolean startsWith(Buffer data, byte[] start) {
    return data.length() >= start.length && Arrays.equals(data.getBytes(0, start.length), start);
  }
}
