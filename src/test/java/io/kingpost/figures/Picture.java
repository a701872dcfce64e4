package io.kingpost.figures;

import io.kingpost.text.Lang;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A figure read back from its SVG, so that tests judge what a browser is given. */
record Picture(Element root) {
  private static final Pattern STEP = Pattern.compile("([Mlhv])(-?[\\d.]+) ?(-?[\\d.]+)?");

  static Picture of(Drawing drawing) {
    try {
      InputSource svg = new InputSource(new StringReader(drawing.figure().in(Lang.EN)));
      return new Picture(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg)
              .getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("the figure is not XML", e);
    }
  }

  List<Element> all(String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  List<String> words() {
    return all("text").stream().map(Element::getTextContent).toList();
  }

  /** The middle of the baseline of the first label with these words. */
  Vec place(String words) {
    return place(all("text").get(words().indexOf(words)));
  }

  Box frame() {
    double[] view =
        Arrays.stream(root.getAttribute("viewBox").split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Box(view[0], view[1], view[0] + view[2], view[1] + view[3]);
  }

  /** The ink of the level labels: the height of a capital, and half an em to a character. */
  List<Box> labels() {
    return all("text").stream()
        .filter(text -> !text.hasAttribute("transform"))
        .map(
            text -> {
              long letters =
                  text.getTextContent().chars().filter(Character::isLetterOrDigit).count();
              return Box.around(place(text).plus(Vec.UP, 4.6), 6.5 * letters, 9.2);
            })
        .toList();
  }

  List<Vec> member(String name) {
    return all("path").stream()
        .filter(path -> path.getAttribute("data-member").equals(name))
        .flatMap(path -> points(path).stream())
        .toList();
  }

  /** The separate lines of one class. */
  List<List<Vec>> strokes(String className) {
    return all("path").stream()
        .filter(path -> ((Element) path.getParentNode()).getAttribute("class").equals(className))
        .flatMap(path -> Stream.of(path.getAttribute("d").split("(?=M)", -1)))
        .map(Picture::points)
        .toList();
  }

  List<Vec> dashed() {
    return all("path").stream()
        .filter(path -> path.hasAttribute("stroke-dasharray"))
        .flatMap(path -> points(path).stream())
        .toList();
  }

  /** The corners of the shaded areas of one class. */
  List<Vec> shaded(String className) {
    return all("path").stream()
        .filter(path -> path.hasAttribute("fill-opacity"))
        .filter(path -> ((Element) path.getParentNode()).getAttribute("class").equals(className))
        .flatMap(path -> points(path).stream())
        .toList();
  }

  private static Vec place(Element text) {
    return new Vec(
        Double.parseDouble(text.getAttribute("x")), Double.parseDouble(text.getAttribute("y")));
  }

  private static List<Vec> points(Element path) {
    return points(path.getAttribute("d"));
  }

  private static List<Vec> points(String data) {
    List<Vec> points = new ArrayList<>();
    Vec pen = Vec.ZERO;
    for (Matcher step = STEP.matcher(data); step.find(); ) {
      double first = Double.parseDouble(step.group(2));
      pen =
          switch (step.group(1)) {
            case "h" -> pen.plus(Vec.RIGHT, first);
            case "v" -> pen.plus(Vec.DOWN, first);
            case "l" -> pen.plus(new Vec(first, Double.parseDouble(step.group(3))));
            default -> new Vec(first, Double.parseDouble(step.group(3)));
          };
      points.add(pen);
    }
    return points;
  }
}
