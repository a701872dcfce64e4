package io.kingpost.cli;

import io.kingpost.input.BadInput;
import io.kingpost.input.Words;
import io.kingpost.problems.Bank;
import io.kingpost.text.Lang;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that print questions. */
final class BankOptions {
  @Option(
      names = "--questions",
      paramLabel = "DIR",
      description = "A folder of templates and quizzes to add to the built-in ones.")
  private @Nullable Path folder;

  @Option(names = "--lang", paramLabel = "en|zh", description = "The language (default: en).")
  private String lang = "en";

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  Bank bank() {
    return folder == null ? Bank.builtIn() : Bank.builtIn().with(folder);
  }

  Lang lang() {
    return Lang.of(lang)
        .orElseThrow(
            () -> new BadInput("--lang: " + Words.unknown("language", lang, List.of("en", "zh"))));
  }
}
