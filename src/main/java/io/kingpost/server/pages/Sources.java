package io.kingpost.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Reads the pages' files, and the libraries that they use, from the class path. */
final class Sources {
  /** The file behind each bare import. */
  static final Map<String, String> IMPORTS =
      Map.of(
          "preact", "lib/preact.js",
          "preact/hooks", "lib/hooks.js",
          "htm", "lib/htm.js",
          "marked", "lib/marked.js");

  private Sources() {}

  /** Every file by its path, in order of path. */
  static NavigableMap<String, byte[]> read() {
    try {
      NavigableMap<String, byte[]> files = new TreeMap<>();
      for (String name : listWeb()) {
        files.put(name, bytes("web/" + name));
      }
      String preact = library("org.webjars.npm", "webjars", "preact");
      files.put("lib/preact.js", bytes(preact + "dist/preact.module.js"));
      files.put("lib/hooks.js", bytes(preact + "hooks/dist/hooks.module.js"));
      String htm = library("org.mvnpm", "_static", "htm");
      files.put("lib/htm.js", bytes(htm + "dist/htm.module.js"));
      String marked = library("org.webjars.npm", "webjars", "marked");
      files.put("lib/marked.js", bytes(marked + "lib/marked.esm.js"));
      addKatex(files);
      return files;
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The pages could not be read from the class path", e);
    }
  }

  private static void addKatex(Map<String, byte[]> files) throws IOException {
    String katex = library("org.webjars.npm", "webjars", "katex") + "dist/";
    byte[] css = bytes(katex + "katex-swap.min.css");
    files.put("lib/katex.js", bytes(katex + "katex.min.js"));
    files.put("lib/katex.css", css);
    Matcher font = Pattern.compile("fonts/[\\w-]+\\.woff2").matcher(new String(css, UTF_8));
    while (font.find()) {
      files.put("lib/" + font.group(), bytes(katex + font.group()));
    }
  }

  /** A library's folder, which is named after the version that pom.xml chose. */
  private static String library(String group, String folder, String name) throws IOException {
    Properties pom = new Properties();
    try (InputStream in =
        url("META-INF/maven/" + group + "/" + name + "/pom.properties").openStream()) {
      pom.load(in);
    }
    return "META-INF/resources/" + folder + "/" + name + "/" + pom.getProperty("version") + "/";
  }

  private static List<String> listWeb() throws IOException, URISyntaxException {
    URL page = url("web/page.html");
    if (page.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return jar.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.startsWith("web/") && !name.endsWith("/"))
            .map(name -> name.substring("web/".length()))
            .toList();
      }
    }
    Path web = Path.of(page.toURI().resolve("."));
    try (Stream<Path> paths = Files.walk(web)) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> web.relativize(path).toString().replace('\\', '/'))
          .toList();
    }
  }

  private static byte[] bytes(String resource) throws IOException {
    try (InputStream in = url(resource).openStream()) {
      return in.readAllBytes();
    }
  }

  private static URL url(String resource) throws IOException {
    URL url = Sources.class.getResource("/" + resource);
    if (url == null) {
      throw new IOException(resource + " is missing");
    }
    return url;
  }
}
