package io.kingpost.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/**
 * A reply's body that was encoded away from the event loop.
 *
 * @param fileName what a browser saves it as, if it is a download
 */
record Encoded(String type, Buffer bytes, @Nullable String fileName) {
  void send(HttpServerResponse response) {
    if (fileName != null) {
      String name = fileName.replaceAll("[^\\p{L}\\p{N}.-]+", "-");
      response.putHeader(
          "Content-Disposition",
          "attachment; filename=\"%s\"; filename*=UTF-8''%s"
              .formatted(name.replaceAll("[^\\w.]+", "-"), URLEncoder.encode(name, UTF_8)));
    }
    response.putHeader("Content-Type", type).end(bytes);
  }
}
