package io.kingpost.server.access;

import io.kingpost.cluster.Loop;
import io.kingpost.store.Accounts;
import io.kingpost.store.Accounts.Account;
import io.kingpost.store.Database;
import io.kingpost.store.Throttle;
import io.kingpost.store.Tokens;
import io.kingpost.store.Tokens.Kind;
import io.vertx.core.Future;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways into an account, and changes of its password. Futures fail with {@link Denied}. */
public final class SignIn {
  /** The values of the two cookies that a browser gets when it signs in. */
  public record Pass(String cookie, String browser) {}

  private final Accounts accounts;
  private final Tokens tokens;
  private final Throttle throttle;
  private final Passwords passwords;
  private final Loop loop;

  public SignIn(Database database, Passwords passwords, Loop loop) {
    accounts = new Accounts(database);
    tokens = new Tokens(database);
    throttle = new Throttle(database);
    this.passwords = passwords;
    this.loop = loop;
  }

  /** Makes the code of a one-time sign-in link, unless the first account has a password. */
  public Future<Optional<String>> newCode() {
    return accounts
        .withId(Tokens.ADMIN)
        .compose(
            first ->
                first.passwordHash() == null
                    ? tokens.issue(Kind.LINK, first.id(), loop.now()).map(Optional::of)
                    : Future.succeededFuture(Optional.empty()));
  }

  public Future<Pass> withCode(String code) {
    return tokens.spend(Kind.LINK, code, loop.now()).map(SignIn::linked).compose(this::admit);
  }

  /**
   * Signs in by password. An unknown username costs no hash, so made-up names hold nobody up.
   *
   * @param browser the mark of a browser that has signed in before
   */
  public Future<Pass> withPassword(Login login, @Nullable String browser) {
    if (!login.hasPossibleUsername()) {
      return Future.failedFuture(wrongLogin());
    }
    return accounts
        .named(login.username())
        .map(found -> found.orElseThrow(SignIn::wrongLogin))
        .compose(
            account ->
                bucketOf(account, browser)
                    .compose(bucket -> verify(account, login.password(), bucket, wrongLogin()))
                    .compose(right -> admit(account.id()))
                    .compose(pass -> unlessChanged(account, pass)));
  }

  /** Makes an account. A username or password that is refused leaves the invitation usable. */
  public Future<Pass> withInvitation(String code, Login login) {
    return tokens
        .accountOf(Kind.INVITATION, code, loop.now())
        .map(SignIn::linked)
        .compose(inviter -> hashFor(null, login))
        .compose(hash -> accounts.create(code, login.username(), hash, loop.now()))
        .compose(
            made ->
                made.isPresent()
                    ? admit(made.get())
                    : tokens
                        .accountOf(Kind.INVITATION, code, loop.now())
                        .map(SignIn::linked)
                        .compose(stillGood -> Future.failedFuture(Denied.usernameTaken())));
  }

  /** Replaces a lost password. A password that is refused leaves the link usable. */
  public Future<Pass> withReset(String code, String password) {
    return tokens
        .accountOf(Kind.RESET, code, loop.now())
        .map(SignIn::linked)
        .compose(accounts::withId)
        .compose(
            account ->
                hashFor(account.id(), new Login(account.username(), password))
                    .compose(
                        hash ->
                            tokens
                                .spend(Kind.RESET, code, loop.now())
                                .map(SignIn::linked)
                                .map(hash))
                    .compose(hash -> save(account.id(), account.username(), hash, null))
                    .compose(saved -> throttle.refill(account.id()))
                    .compose(refilled -> admit(account.id())));
  }

  /**
   * Changes an account's username and password, and signs out all browsers but the one with {@code
   * cookie}. Tries at the {@code current} password have a bucket that strangers cannot empty.
   */
  public Future<Void> change(Account account, String current, Login next, @Nullable String cookie) {
    next.check();
    Future<Void> allowed =
        account.passwordHash() == null
            ? Future.succeededFuture()
            : verify(
                account,
                current,
                account.id() + " change",
                new Denied(403, "The current password is wrong.", "当前密码不正确。"));
    return allowed
        .compose(right -> hashFor(account.id(), next))
        .compose(hash -> save(account.id(), next.username(), hash, cookie));
  }

  /** Strangers share one bucket for an account. A browser that it has used has its own. */
  private Future<String> bucketOf(Account account, @Nullable String browser) {
    if (browser == null) {
      return Future.succeededFuture(account.id());
    }
    return tokens
        .accountOf(Kind.BROWSER, browser, loop.now())
        .map(
            owner ->
                owner.equals(Optional.of(account.id()))
                    ? account.id() + " " + Tokens.idOf(browser)
                    : account.id());
  }

  /** The try is counted before the hash is made, so tries at the same moment are all counted. */
  private Future<Void> verify(Account account, String password, String bucket, Denied wrong) {
    String stored = account.passwordHash();
    if (stored == null) {
      return Future.failedFuture(wrong);
    }
    return throttle
        .take(bucket, loop.now())
        .compose(
            wait ->
                wait > 0
                    ? Future.failedFuture(Denied.throttled(wait))
                    : passwords.matches(password, stored))
        .compose(right -> right ? throttle.refill(bucket) : Future.failedFuture(wrong));
  }

  /** A password that was replaced while it was being checked must not leave a cookie behind. */
  private Future<Pass> unlessChanged(Account checked, Pass pass) {
    return accounts
        .withId(checked.id())
        .compose(
            now ->
                now.equals(checked)
                    ? Future.succeededFuture(pass)
                    : Future.failedFuture(wrongLogin()));
  }

  /** Checks a new login for the account with that id, or for a new one, and hashes its password. */
  private Future<String> hashFor(@Nullable String id, Login login) {
    login.check();
    return accounts
        .named(login.username())
        .compose(
            holder ->
                holder.isPresent() && !holder.get().id().equals(id)
                    ? Future.failedFuture(Denied.usernameTaken())
                    : passwords.hash(login.password()));
  }

  private Future<Void> save(String id, String username, String hash, @Nullable String keptCookie) {
    return accounts
        .setPassword(id, username, hash, keptCookie)
        .compose(
            saved ->
                saved ? Future.succeededFuture() : Future.failedFuture(Denied.usernameTaken()));
  }

  private Future<Pass> admit(String account) {
    Future<String> cookie = tokens.issue(Kind.COOKIE, account, loop.now());
    Future<String> browser = tokens.issue(Kind.BROWSER, account, loop.now());
    return Future.all(cookie, browser).map(both -> new Pass(cookie.result(), browser.result()));
  }

  private static String linked(Optional<String> account) {
    return account.orElseThrow(Denied::badLink);
  }

  private static Denied wrongLogin() {
    return new Denied(401, "The username or the password is wrong.", "用户名或密码不正确。");
  }
}
