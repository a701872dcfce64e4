package io.kingpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kingpost.input.BadInput;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Bad input ends in one message on standard error, never in a stack trace. */
@Command(
    name = "kingpost",
    description = "A live quiz server for structural mechanics.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {SolveCommand.class, ListCommand.class, GenerateCommand.class, CheckCommand.class})
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(out, err, args));
  }

  /** Runs one command, and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commands =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (!(failure instanceof BadInput)) {
                    throw failure;
                  }
                  err.println(failure.getMessage());
                  return 1;
                });
    int exitCode = commands.execute(args);
    out.flush();
    err.flush();
    return exitCode;
  }
}
