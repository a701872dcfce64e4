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
  private static final String BROWSER_COOKIE = "kingpost-browser";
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
    return admin
        ? Future.succeededFuture(Optional.of(Tokens.ADMIN))
        : tokens.accountOf(Tokens.Kind.API, token, loop.now());
  }

  public Future<Optional<String>> withCookie(@Nullable String cookie) {
    return cookie == null
        ? Future.succeededFuture(Optional.empty())
        : tokens.accountOf(Tokens.Kind.COOKIE, cookie, loop.now());
  }

  /** Puts a pass's cookies on the response, and voids any cookie that they replace. */
  public Future<Void> signIn(HttpServerRequest request, SignIn.Pass pass) {
    return Future.all(
            spend(Tokens.Kind.COOKIE, cookieOf(request)),
            spend(Tokens.Kind.BROWSER, browserOf(request)))
        .onSuccess(
            spent -> {
              setCookie(request, COOKIE, pass.cookie(), Tokens.Kind.COOKIE.lifeMillis());
              setCookie(request, BROWSER_COOKIE, pass.browser(), Tokens.Kind.BROWSER.lifeMillis());
            })
        .mapEmpty();
  }

  public Future<Void> signOut(HttpServerRequest request) {
    return spend(Tokens.Kind.COOKIE, cookieOf(request))
        .onSuccess(spent -> setCookie(request, COOKIE, "", 0));
  }

  private Future<Void> spend(Tokens.Kind kind, @Nullable String token) {
    return token == null
        ? Future.succeededFuture()
        : tokens.spend(kind, token, loop.now()).mapEmpty();
  }

  /** False if a browser says that another site's page makes this request. */
  public boolean isFromOurPages(HttpServerRequest request) {
    String origin = request.getHeader("Origin");
    if (origin == null) {
      // An image or a script on another site is fetched with no Origin.
      String from = request.getHeader("Sec-Fetch-Site");
      return !"cross-site".equals(from) && !"same-site".equals(from);
    }
    String site = withoutDefaultPort(origin.replaceFirst("(?i)^https?://", ""));
    return Stream.of(
            request.getHeader("Host"),
            request.getHeader("X-Forwarded-Host"),
            publicUrl == null ? null : publicUrl.getRawAuthority())
        .anyMatch(ours -> ours != null && withoutDefaultPort(ours).equalsIgnoreCase(site));
  }

  public static @Nullable String cookieOf(HttpServerRequest request) {
    return valueOf(request.getCookie(COOKIE));
  }

  /** The mark that an earlier sign-in left on this browser. */
  public static @Nullable String browserOf(HttpServerRequest request) {
    return valueOf(request.getCookie(BROWSER_COOKIE));
  }

  private static @Nullable String valueOf(@Nullable Cookie cookie) {
    return cookie == null ? null : cookie.getValue();
  }

  private void setCookie(HttpServerRequest request, String name, String value, long lifeMillis) {
    String origin = request.getHeader("Origin");
    request
        .response()
        .addCookie(
            Cookie.cookie(name, value)
                .setPath(cookiePath)
                .setMaxAge(lifeMillis / 1000)
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.STRICT)
                .setSecure(origin != null && origin.startsWith("https:")));
  }

  private static String withoutDefaultPort(String authority) {
    return authority.replaceFirst(":(80|443)$", "");
  }
}
