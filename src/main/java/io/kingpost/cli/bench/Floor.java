package io.kingpost.cli.bench;

import io.kingpost.server.sockets.Sockets;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.ServerWebSocket;
import java.util.ArrayList;
import java.util.List;

/** The least that a server could do: it relays one frame to everyone, and acknowledges at once. */
final class Floor {
  private final List<ServerWebSocket> players = new ArrayList<>();
  private final String question;

  private Floor(int questionBytes) {
    String start = "{\"type\":\"question\",\"padding\":\"";
    question = start + "x".repeat(questionBytes - start.length() - 2) + "\"}";
  }

  static void listen(int port, int questionBytes) {
    Floor floor = new Floor(questionBytes);
    Vertx.vertx()
        .createHttpServer(Sockets.configure(new HttpServerOptions().setAcceptBacklog(16_384)))
        .requestHandler(request -> request.response().end())
        .webSocketHandler(socket -> socket.textMessageHandler(text -> floor.hear(socket, text)))
        .listen(port, Child.HOST)
        .await();
  }

  private void hear(ServerWebSocket socket, String text) {
    if (text.startsWith("{\"type\":\"answer\"")) {
      socket.writeTextMessage("{\"type\":\"ack\",\"id\":1,\"round\":1}");
    } else if (text.startsWith("{\"type\":\"join\"")) {
      players.add(socket);
      socket.writeTextMessage("{\"type\":\"joined\"}");
    } else if (text.startsWith("{\"type\":\"host\"")) {
      socket.writeTextMessage("{\"type\":\"hosting\"}");
    } else {
      players.forEach(player -> player.writeTextMessage(question));
    }
  }
}
