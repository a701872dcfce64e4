package io.kingpost.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Reads gradebooks back without the code that wrote them. A row is its cells by heading: a Double
 * for a number, a String for text, and nothing for an empty cell.
 */
public final class Spreadsheets {
  private static final Pattern FIELD =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\",\r\n]*))(,|\r\n)");

  private Spreadsheets() {}

  public static List<Map<String, Object>> csv(byte[] file) {
    assertThat(file).startsWith(0xEF, 0xBB, 0xBF);
    List<Map<Integer, Object>> rows = new ArrayList<>();
    Matcher field = FIELD.matcher(new String(file, UTF_8).substring(1));
    for (int column = 0; field.find(); column = field.group(3).equals(",") ? column + 1 : 0) {
      if (column == 0) {
        rows.add(new HashMap<>());
      }
      Map<Integer, Object> row = rows.get(rows.size() - 1);
      String bare = field.group(2);
      if (bare == null) {
        row.put(column, field.group(1).replace("\"\"", "\""));
      } else if (!bare.isEmpty()) {
        row.put(column, bare.matches("-?[0-9.]+") ? Double.valueOf(bare) : bare);
      }
    }
    return byHeading(rows);
  }

  /** The sheets by name. It fails if any cell has a formula. */
  public static Map<String, List<Map<String, Object>>> xlsx(byte[] file) throws Exception {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      List<String> strings =
          all(xml(zip, "xl/sharedStrings.xml"), "si").stream()
              .map(Element::getTextContent)
              .toList();
      Map<String, List<Map<String, Object>>> sheets = new LinkedHashMap<>();
      for (Element name : all(xml(zip, "xl/workbook.xml"), "sheet")) {
        Element sheet = xml(zip, "xl/worksheets/sheet" + (sheets.size() + 1) + ".xml");
        assertThat(all(sheet, "f")).as("formulas").isEmpty();
        sheets.put(
            name.getAttribute("name"),
            byHeading(all(sheet, "row").stream().map(row -> cells(row, strings)).toList()));
      }
      return sheets;
    }
  }

  private static Map<Integer, Object> cells(Element row, List<String> strings) {
    Map<Integer, Object> cells = new HashMap<>();
    for (Element cell : all(row, "c")) {
      int column =
          cell.getAttribute("r")
              .chars()
              .filter(Character::isLetter)
              .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1);
      String value = cell.getTextContent();
      cells.put(
          column,
          cell.getAttribute("t").equals("s")
              ? strings.get(Integer.parseInt(value))
              : Double.valueOf(value));
    }
    return cells;
  }

  private static List<Map<String, Object>> byHeading(List<Map<Integer, Object>> rows) {
    List<Map<String, Object>> named = new ArrayList<>();
    for (Map<Integer, Object> row : rows.subList(1, rows.size())) {
      Map<String, Object> cells = new HashMap<>();
      row.forEach((column, value) -> cells.put((String) rows.get(0).get(column), value));
      named.add(cells);
    }
    return named;
  }

  private static Element xml(ZipFile zip, String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(zip.getInputStream(zip.getEntry(name)))
        .getDocumentElement();
  }

  private static List<Element> all(Element within, String tag) {
    NodeList found = within.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
