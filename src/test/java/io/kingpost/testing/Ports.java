package io.kingpost.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/** Finds ports for servers whose address must be known before they start. */
public final class Ports {
  /**
   * Below the range from which systems give ports to outgoing connections, so it stays free over a
   * restart.
   */
  private static final AtomicInteger NEXT =
      new AtomicInteger(
          20_000
              + (int) (ProcessHandle.current().pid() % 50) * 200
              + Integer.getInteger("fork", 0) * 60);

  private Ports() {}

  public static int free() {
    try (ServerSocket socket =
        new ServerSocket(NEXT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (BindException taken) {
      return free();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
