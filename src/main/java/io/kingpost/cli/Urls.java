package io.kingpost.cli;

import io.kingpost.input.BadInput;
import java.net.URI;
import java.net.URISyntaxException;

/** Reads the flags that say where the server is. */
final class Urls {
  private Urls() {}

  /** Empty, or a path with a slash at its start and none at its end. */
  static String basePath(String typed) {
    String path = ("/" + typed.strip()).replaceAll("/+", "/").replaceFirst("/$", "");
    if (!path.matches("(/[\\w~-][\\w.~-]*)*")) {
      throw new BadInput(
          "--base-path: "
              + typed
              + " is not a path like /quiz, of letters, digits, hyphens and dots");
    }
    return path;
  }

  /** The address of the phone's page, ending in a slash. One with no path gets the base path. */
  static URI publicUrl(String typed, String basePath) {
    String problem = "--public-url: " + typed + " is not an address like https://example.edu/quiz";
    URI url;
    try {
      url = new URI(typed.strip().replaceFirst("/+$", ""));
    } catch (URISyntaxException e) {
      throw new BadInput(problem, e);
    }
    boolean web =
        "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
    if (!web
        || url.getRawAuthority() == null
        || url.getRawQuery() != null
        || url.getRawFragment() != null) {
      throw new BadInput(problem);
    }
    return URI.create(url + (url.getRawPath().isEmpty() ? basePath : "") + "/");
  }
}
