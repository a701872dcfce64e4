package io.kingpost.server.rooms;

import io.kingpost.server.protocol.Frame;
import io.kingpost.server.protocol.Message;

/** The far end of one socket. */
public interface Client {
  /** Never waits. A client that has fallen far behind is dropped instead, and resumes later. */
  void send(Frame frame);

  /** Closes the socket after what has been sent. */
  void close();

  default void send(Message message) {
    send(message.frame());
  }
}
