package io.kingpost.cli;

import static java.util.stream.Collectors.joining;

import io.kingpost.input.BadInput;
import io.kingpost.input.Words;
import io.kingpost.server.access.Login;
import io.kingpost.store.Accounts;
import io.kingpost.store.Accounts.Account;
import io.kingpost.store.Database;
import io.kingpost.store.Tokens;
import io.vertx.core.Future;
import java.io.PrintWriter;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a link at which an instructor chooses a new password. The server may be running. */
@Command(name = "reset-password", description = "Prints a link that replaces a lost password.")
@SuppressWarnings("NullAway.Init")
final class ResetPasswordCommand implements Runnable {
  @Spec CommandSpec spec;

  @Mixin DatabaseOptions storage;

  @Parameters(
      arity = "0..1",
      paramLabel = "USERNAME",
      description = "Whose password (default: the first account's).")
  @Nullable String username;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The server's address, with any base path (default: http://localhost:8080/).")
  String publicUrl = "http://localhost:8080/";

  @Override
  public void run() {
    URI home = Urls.publicUrl(publicUrl, "");
    try (Database database = Database.openBesideServer(storage.url(), Runnable::run)) {
      Account account = choose(await(new Accounts(database).all()));
      String code =
          await(
              new Tokens(database)
                  .issue(Tokens.Kind.RESET, account.id(), System.currentTimeMillis()));
      PrintWriter out = spec.commandLine().getOut();
      out.println("To choose a new password for " + account.username() + ", open:");
      out.println("  " + home + "console#reset=" + code);
      out.println(
          "The link works once, within a day. If the server has another address, use that before /console.");
    }
  }

  private Account choose(List<Account> all) {
    String wanted = username == null ? null : Login.fold(username);
    return all.stream()
        .filter(it -> wanted == null ? it.id().equals(Tokens.ADMIN) : it.username().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "No account has the username "
                        + Words.quote(String.valueOf(wanted))
                        + ". The usernames are: "
                        + all.stream().map(Account::username).collect(joining(", "))));
  }

  private static <T> T await(Future<T> work) {
    return work.recover(
            cause ->
                Future.failedFuture(
                    new BadInput("The database failed: " + cause.getMessage(), cause)))
        .await();
  }
}
