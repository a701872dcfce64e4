package io.kingpost.server.access;

import io.kingpost.cluster.Loop;
import io.kingpost.store.Secrets;
import io.kingpost.store.Tokens;
import io.vertx.core.Future;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the account behind a token or a cookie. Futures fail if the database cannot be read. */
public final class Instructors {
  private static final String COOKIE = "kingpost";
  private static final String BEARER = "Bearer ";

  private final Tokens tokens;
  private final Loop loop;
  private final @Nullable String adminToken;
  private final @Nullable URI publicUrl;
  private final String cookiePath;

  /** Knows the operator's {@code adminToken}, if there is one, besides what is in the database. */
  public Instructors(
      Tokens tokens,
      Loop loop,
      @Nullable String adminToken,
      @Nullable URI publicUrl,
      String basePath) {
    this.tokens = tokens;
    this.loop = loop;
    this.adminToken = adminToken;
    this.publicUrl = publicUrl;
    cookiePath =
        publicUrl == null || publicUrl.getRawPath().equals(basePath + "/") ? basePath + "/" : "/";
  }

  /** The account that makes a request, by its bearer token or else its cookie. */
  public Future<Optional<String>> of(HttpServerRequest request) {
    String header = request.getHeader("Authorization");
    if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return withToken(header.substring(BEARER.length()).strip());
    }
    return withCookie(isFromOurPages(request) ? cookieOf(request) : null);
  }

  public Future<Optional<String>> withToken(String token) {
    boolean admin = adminToken != null && Secrets.matches(token, adminToken);
    return Future.succeededFuture(admin ? Optional.of(Tokens.ADMIN) : Optional.empty());
  }

  public Future<Optional<String>> withCookie(@Nullable String cookie) {
    return cookie == null
        ? Future.succeededFuture(Optional.empty())
        : tokens.accountOf(Tokens.Kind.COOKIE, cookie, loop.now());
  }

  /** Makes the code of a one-time sign-in link. */
  public Future<String> newSignInCode() {
    return tokens.issue(Tokens.Kind.LINK, Tokens.ADMIN, loop.now());
  }

  /** Trades a sign-in code for a cookie on the response. False if the code is no good. */
  public Future<Boolean> signIn(String code, HttpServerRequest request) {
    return tokens
        .spend(Tokens.Kind.LINK, code, loop.now())
        .compose(
            account ->
                account.isEmpty()
                    ? Future.succeededFuture(false)
                    : tokens
                        .issue(Tokens.Kind.COOKIE, account.get(), loop.now())
                        .onSuccess(
                            cookie ->
                                setCookie(request, cookie, Tokens.Kind.COOKIE.lifeMillis() / 1000))
                        .map(true));
  }

  public Future<Void> signOut(HttpServerRequest request) {
    String cookie = cookieOf(request);
    setCookie(request, "", 0);
    return cookie == null
        ? Future.succeededFuture()
        : tokens.spend(Tokens.Kind.COOKIE, cookie, loop.now()).mapEmpty();
  }

  /** False if a browser says that another site's page makes this request. */
  public boolean isFromOurPages(HttpServerRequest request) {
    String origin = request.getHeader("Origin");
    if (origin == null) {
      return true;
    }
    String site = withoutDefaultPort(origin.replaceFirst("(?i)^https?://", ""));
    return Stream.of(
            request.getHeader("Host"),
            request.getHeader("X-Forwarded-Host"),
            publicUrl == null ? null : publicUrl.getRawAuthority())
        .anyMatch(ours -> ours != null && withoutDefaultPort(ours).equalsIgnoreCase(site));
  }

  public static @Nullable String cookieOf(HttpServerRequest request) {
    Cookie cookie = request.getCookie(COOKIE);
    return cookie == null ? null : cookie.getValue();
  }

  private void setCookie(HttpServerRequest request, String value, long maxAgeSeconds) {
    String origin = request.getHeader("Origin");
    request
        .response()
        .addCookie(
            Cookie.cookie(COOKIE, value)
                .setPath(cookiePath)
                .setMaxAge(maxAgeSeconds)
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.STRICT)
                .setSecure(origin != null && origin.startsWith("https:")));
  }

  private static String withoutDefaultPort(String authority) {
    return authority.replaceFirst(":(80|443)$", "");
  }
}
