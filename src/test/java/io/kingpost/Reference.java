package io.kingpost;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Published cases that are kept outside the project, in the folder that a setting names. */
public final class Reference {
  private static final String SETTING = "KINGPOST_REFERENCE_DIR";

  private Reference() {}

  /** A file or folder of the reference material. Without the setting, the test is skipped. */
  public static Path path(String name) {
    String folder = System.getenv(SETTING);
    assumeTrue(folder != null && !folder.isBlank(), SETTING + " is not set");
    return Path.of(folder, name);
  }
}
