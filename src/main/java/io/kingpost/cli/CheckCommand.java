package io.kingpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.input.BadInput;
import io.kingpost.problems.Check;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Proves a bank sound. */
@Command(
    name = "check",
    description =
        "Draws many problems of every template, and proves that each is stable, has tidy givens,"
            + " can be answered from what it shows, and gives its own key full credit.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A folder of templates and quizzes (default: the built-in ones).")
  private @Nullable Path folder;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Problems to draw of each template (default: 20).")
  private int seeds = 20;

  @Option(names = "--json", description = "Print the outcome as one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    if (seeds < 1) {
      throw new BadInput("--seeds: expected 1 or more, but found " + seeds);
    }
    Check check = folder == null ? Check.ofBuiltIn(seeds) : Check.of(folder, seeds);
    check.faults().forEach(spec.commandLine().getErr()::println);
    spec.commandLine().getOut().println(json ? json(check) : summary(check));
    return check.faults().isEmpty() ? 0 : 1;
  }

  private static JsonNode json(Check check) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("sound", check.faults().isEmpty()).put("templates", check.templates());
    json.put("quizzes", check.quizzes()).put("problems", check.problems());
    check.faults().forEach(json.putArray("faults")::add);
    return json;
  }

  private static String summary(Check check) {
    return check.faults().isEmpty()
        ? "Sound. Templates: %s. Problems drawn: %s. Quizzes: %s."
            .formatted(check.templates(), check.problems(), check.quizzes())
        : "Not sound. Files with a fault: %s of %s."
            .formatted(check.faults().size(), check.templates() + check.quizzes());
  }
}
