package io.kingpost.problems;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.input.Documents;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A template or a quiz in a folder of questions.
 *
 * @param id its path in the folder, without the extension
 * @param name the file, as errors name it
 * @param text reads it, and may throw {@link BadInput}
 */
record BankFile(String id, String name, Supplier<String> text) {

  private static final String BUILT_IN = "questions";
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(?:ya?ml|json)$");
  private static final int DEEPEST = 8;

  boolean isQuiz() {
    return id.startsWith(Bank.QUIZZES);
  }

  String quizId() {
    return id.substring(Bank.QUIZZES.length());
  }

  /** The files in a folder and below it, in the order of their ids. Hidden ones are passed over. */
  static List<BankFile> in(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInput(
          folder
              + (Files.exists(folder)
                  ? ": this is a file, not a folder"
                  : ": there is no such folder"));
    }
    try (Stream<Path> paths = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(path -> EXTENSION.matcher(path.toString()).find() && !Files.isDirectory(path))
          .map(
              path ->
                  new BankFile(idOf(folder, path), path.toString(), () -> Documents.readText(path)))
          .filter(file -> !file.id.startsWith(".") && !file.id.contains("/."))
          .sorted(Comparator.comparing(BankFile::id).thenComparing(BankFile::name))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput(folder + ": the folder cannot be read: " + e.getMessage(), e);
    }
  }

  /** The files that come with Kingpost, from its jar or from its class folder. */
  static List<BankFile> builtIn() {
    URL folder = requireNonNull(BankFile.class.getResource("/" + BUILT_IN));
    try {
      if (!(folder.openConnection() instanceof JarURLConnection jar)) {
        return loaded(Path.of(folder.toURI()));
      }
      try (FileSystem inside = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
        return loaded(inside.getPath(BUILT_IN));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The built-in questions cannot be read", e);
    }
  }

  private static List<BankFile> loaded(Path folder) {
    List<BankFile> files = new ArrayList<>();
    for (BankFile file : in(folder)) {
      String text = file.text.get();
      files.add(new BankFile(file.id, BUILT_IN + "/" + file.id + ".yaml", () -> text));
    }
    return files;
  }

  private static String idOf(Path folder, Path file) {
    String path =
        folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
    return EXTENSION.matcher(path).replaceFirst("");
  }
}
