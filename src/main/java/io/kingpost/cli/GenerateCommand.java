package io.kingpost.cli;

import static java.util.Objects.requireNonNull;

import io.kingpost.figures.Figure;
import io.kingpost.figures.Notation;
import io.kingpost.input.BadInput;
import io.kingpost.input.Words;
import io.kingpost.problems.Bank;
import io.kingpost.problems.Problem;
import io.kingpost.problems.ProblemJson;
import io.kingpost.problems.Showing;
import io.kingpost.problems.Template;
import io.kingpost.text.Lang;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints problems with their answers. */
@Command(name = "generate", description = "Prints problems, with their answers and solutions.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GenerateCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private BankOptions options;

  @Parameters(paramLabel = "ID", description = "Templates, such as beams/overhang.")
  private List<String> ids = new ArrayList<>();

  @Option(names = "--all", description = "Use every template.")
  private boolean all;

  @Option(names = "--seed", paramLabel = "S", description = "The first seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Problems of each template, for seeds S to S+N-1 (default: 1).")
  private int count = 1;

  @Option(
      names = "--svg",
      paramLabel = "DIR",
      description = "Write each figure here, as a phone and as the stage show it.")
  private @Nullable Path figures;

  @Override
  public void run() {
    if (count < 1) {
      throw new BadInput("--count: expected 1 or more, but found " + count);
    }
    if (seed > Long.MAX_VALUE - (count - 1)) {
      throw new BadInput("--seed: the last seed may be at most " + Long.MAX_VALUE);
    }
    PrintWriter out = spec.commandLine().getOut();
    Lang lang = options.lang();
    for (Template template : templates()) {
      for (int i = 0; i < count; i++) {
        Problem problem = template.problem(seed + i, Notation.DEFAULT);
        out.println(
            options.json
                ? ProblemJson.withAnswers(problem, lang)
                : ProblemReport.of(problem, lang));
        if (figures != null) {
          String name = template.id() + "-" + problem.seed();
          write(figures.resolve(name + ".svg"), problem.figure(), lang);
          Showing stage = template.showing(problem.seed(), Notation.DEFAULT);
          write(figures.resolve(name + "-stage.svg"), stage.figure(), lang);
        }
      }
    }
  }

  private List<Template> templates() {
    if (all != ids.isEmpty()) {
      throw new BadInput(
          "generate: give either the ids of templates or --all; `list` shows the ids");
    }
    Bank bank = options.bank();
    return all ? bank.templates() : ids.stream().map(id -> template(bank, id)).toList();
  }

  private static Template template(Bank bank, String id) {
    List<String> known = bank.templates().stream().map(Template::id).toList();
    return bank.template(id)
        .orElseThrow(() -> new BadInput("generate: " + Words.unknown("template", id, known)));
  }

  private static void write(Path file, @Nullable Figure figure, Lang lang) {
    if (figure == null) {
      return;
    }
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(file, figure.in(lang));
    } catch (IOException e) {
      throw new BadInput(file + ": the file cannot be written: " + e.getMessage(), e);
    }
  }
}
