package io.kingpost.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every kind of database must do for accounts, besides the rest. */
abstract class AccountsContract extends StoreContract {
  /** Opens the same database again, as a command or another node does. */
  abstract Database openBeside();

  private static <T> List<T> atOnce(int count, IntFunction<Future<T>> work) {
    return Future.all(IntStream.range(0, count).mapToObj(work).toList()).await().list();
  }

  @Test
  void triesAtOnceOnTwoNodesShareFiveAndThenGetOneAMinute() {
    try (Database other = openBeside()) {
      List<Throttle> nodes = List.of(new Throttle(database), new Throttle(other));
      assertThat(atOnce(20, i -> nodes.get(i % 2).take("li", 0)))
          .filteredOn(wait -> wait == 0)
          .hasSize(5);
      Throttle throttle = nodes.get(0);
      assertThat(throttle.take("li", 45_000).await()).isEqualTo(15_000);
      assertThat(throttle.take("wang", 45_000).await()).isZero();
      assertThat(throttle.take("li", 60_000).await()).isZero();
      assertThat(throttle.take("li", 60_000).await()).isEqualTo(60_000);
      assertThat(atOnce(20, i -> throttle.take("li", 86_400_000)))
          .filteredOn(wait -> wait == 0)
          .hasSize(5);
    }
  }

  @Test
  void anInvitationMakesOneAccountThoughManyTryAtOnce() {
    Accounts accounts = new Accounts(database);
    String code = new Tokens(database).issue(Tokens.Kind.INVITATION, Tokens.ADMIN, 0).await();
    assertThat(accounts.create(code, "admin", "hash", 1).await()).isEmpty();
    assertThat(accounts.create(code, "late", "hash", 7 * 86_400_000L).await()).isEmpty();
    assertThat(atOnce(8, i -> accounts.create(code, "user" + i, "hash", 1)))
        .filteredOn(Optional::isPresent)
        .hasSize(1);
    assertThat(accounts.all().await()).hasSize(2);
  }

  @Test
  void aResetLinkMadeBesideTheServerHoldsUntilThePasswordChanges() {
    Tokens tokens = new Tokens(database);
    String api = tokens.issue(Tokens.Kind.API, Tokens.ADMIN, "Marks", 0).await();
    String code;
    try (Database command = openBeside()) {
      code = new Tokens(command).issue(Tokens.Kind.RESET, Tokens.ADMIN, 0).await();
    }
    assertThat(tokens.accountOf(Tokens.Kind.RESET, code, 1).await()).contains(Tokens.ADMIN);
    assertThat(new Accounts(database).setPassword(Tokens.ADMIN, "li", "hash", null).await())
        .isTrue();
    assertThat(tokens.accountOf(Tokens.Kind.RESET, code, 1).await()).isEmpty();
    assertThat(tokens.revoke(Tokens.Kind.API, "another", Tokens.idOf(api)).await()).isFalse();
    assertThat(tokens.list(Tokens.Kind.API, Tokens.ADMIN, 1).await())
        .map(Tokens.Listed::name)
        .containsExactly("Marks");
  }
}
