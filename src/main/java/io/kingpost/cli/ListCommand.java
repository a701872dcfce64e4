package io.kingpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.kingpost.problems.Bank;
import io.kingpost.problems.Template;
import io.kingpost.text.Lang;
import io.kingpost.text.Text;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the bank. */
@Command(name = "list", description = "Lists the question templates and the ready quizzes.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private BankOptions options;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    Lang lang = options.lang();
    Bank bank = options.bank();
    if (options.json) {
      bank.templates().forEach(template -> out.println(json(template, lang)));
      return;
    }
    int width = bank.templates().stream().mapToInt(one -> one.id().length()).max().orElse(1);
    String row = "  %-" + width + "s  %s%n";
    out.println(new Text("Templates", "题目模板").in(lang));
    bank.templates().forEach(one -> out.printf(row, one.id(), one.title().in(lang)));
    out.println(new Text("Quizzes", "测验").in(lang));
    bank.quizzes().forEach(one -> out.printf(row, one.id(), one.title().in(lang)));
  }

  private static JsonNode json(Template template, Lang lang) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("id", template.id())
        .put("topic", template.topic())
        .put("title", template.title().in(lang))
        .put("difficulty", template.difficulty())
        .put("seconds", template.seconds());
  }
}
