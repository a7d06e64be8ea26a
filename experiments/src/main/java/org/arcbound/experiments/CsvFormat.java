package org.arcbound.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** How results.csv is written: RFC 4180 in UTF-8, a header, and a line per row. */
final class CsvFormat {
  static final String VERSION = "1";

  /** What a spreadsheet would run as a formula, behind any apostrophes that guard it. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@]");

  private CsvFormat() {}

  static String header() {
    return line(Arrays.stream(Column.values()).map(Column::heading).toList());
  }

  static String line(Row row) {
    List<String> cells = new ArrayList<>();
    for (Column column : Column.values()) {
      String cell = column == Column.FORMAT ? VERSION : row.get(column);
      cells.add(column.isNumeric() ? cell : guarded(cell));
    }
    return line(cells);
  }

  static String table(List<Row> rows) {
    StringBuilder text = new StringBuilder(header());
    rows.forEach(row -> text.append(line(row)));
    return text.toString();
  }

  private static String line(List<String> cells) {
    return CSVFormat.RFC4180.format(cells.toArray()) + "\n";
  }

  private static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
