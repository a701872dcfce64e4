package io.kingpost.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.Codec;
import io.kingpost.input.BadInput;
import io.kingpost.store.Secrets;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A server in a process of its own, on loopback, so that it shares no heap or compiler with the
 * bots.
 */
final class Child implements AutoCloseable {
  static final String HOST = "127.0.0.1";
  static final String TOKEN = Secrets.token();

  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  final int port;

  private final ProcessBuilder builder;
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private Process process;

  Child(int port, List<String> jvm, List<String> arguments) throws IOException {
    this.port = port;
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
    command.addAll(jvm);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), ChildMain.class.getName()));
    command.addAll(arguments);
    builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("KINGPOST_ADMIN_TOKEN", TOKEN);
    process = start(builder, lines);
  }

  /**
   * A free port, below those that systems give to outgoing connections, so that no bot takes it.
   */
  static int freePort() throws IOException {
    for (int tries = 1; ; tries++) {
      try (ServerSocket socket =
          new ServerSocket(
              ThreadLocalRandom.current().nextInt(10_000, 20_000),
              1,
              InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (BindException taken) {
        if (tries == 100) {
          throw taken;
        }
      }
    }
  }

  void awaitReady() {
    await(
        "start",
        () ->
            send("/healthz", null)
                .handle((response, failure) -> failure == null && response.statusCode() == 200)
                .join());
  }

  /**
   * Waits until something holds. The server is said to have failed to do {@code what} if it never
   * does.
   */
  void await(String what, BooleanSupplier done) {
    for (int tries = 0; !done.getAsBoolean(); tries++) {
      if (tries == 2400 || !process.isAlive()) {
        throw new BadInput("A server did not " + what + ":\n" + String.join("\n", lines));
      }
      Play.pause(50);
    }
  }

  /** Gets a path, or posts a body to it. */
  JsonNode call(String path, @Nullable Object body) {
    HttpResponse<byte[]> response = send(path, body).join();
    if (response.statusCode() >= 300) {
      throw new BadInput(
          path + " answered " + response.statusCode() + ": " + new String(response.body(), UTF_8));
    }
    return Codec.read(response.body(), JsonNode.class);
  }

  /** The last line that it has printed with this in it, or else nothing. */
  String lastLine(String words) {
    return lines.stream()
        .filter(line -> line.contains(words))
        .reduce("", (earlier, later) -> later);
  }

  long liveHeapBytes() {
    lines.removeIf(line -> line.startsWith(ChildMain.HEAP));
    new PrintStream(process.getOutputStream(), true, UTF_8).println();
    await("report its heap", () -> !lastLine(ChildMain.HEAP).isEmpty());
    return Long.parseLong(lastLine(ChildMain.HEAP).substring(ChildMain.HEAP.length()));
  }

  long cpuMillis() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  void freeze() throws IOException {
    new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid()).start().onExit().join();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  void restart() throws IOException {
    process = start(builder, lines);
  }

  /** Asks it to stop, so that a profiler in it can write its findings, and then makes sure. */
  @Override
  public void close() {
    process.toHandle().destroy();
    process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
    kill();
  }

  private static Process start(ProcessBuilder builder, List<String> lines) throws IOException {
    Process process = builder.start();
    new Thread(
            () -> {
              try {
                process.inputReader(UTF_8).lines().forEach(lines::add);
              } catch (UncheckedIOException ended) {
                lines.add("The process has ended.");
              }
            })
        .start();
    return process;
  }

  private CompletableFuture<HttpResponse<byte[]>> send(String path, @Nullable Object body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://" + HOST + ":" + port + path))
            .header("Authorization", "Bearer " + TOKEN);
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofByteArray(Codec.write(body)));
    }
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
  }
}
