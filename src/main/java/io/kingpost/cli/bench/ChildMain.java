package io.kingpost.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kingpost.cli.Main;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;

/**
 * A server for the benchmark. It reports its live heap for each line of input, and ends when its
 * input does.
 */
final class ChildMain {
  static final String HEAP = "Live heap: ";

  private ChildMain() {}

  public static void main(String[] args) {
    new Thread(ChildMain::obey, "bench").start();
    if (args[0].equals("floor")) {
      Floor.listen(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    } else {
      Main.main(args);
    }
  }

  private static void obey() {
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(
            line -> {
              ManagementFactory.getMemoryMXBean().gc();
              System.out.println(
                  HEAP + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            });
    System.exit(0);
  }
}
