package mmgame.internal.table;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import mmgame.internal.fault.Cancellation;

/** CSV and TSV, quoted as in RFC 4180. */
record Delimited(char delimiter, boolean forExcel) implements TableWriter {
  /** Excel's formulas take strings up to 255 characters; no date is that long. */
  private static final Pattern DATE_LIKE = Pattern.compile("\\d{1,120}/\\d{1,120}");

  @Override
  public List<String> write(Table table, PrintWriter out, Cancellation cancellation) {
    out.print(forExcel ? "\uFEFF" : "");
    line(Row.of(table.names().toArray()), out);
    table.forEach(cancellation, row -> line(row, out));
    return List.of();
  }

  private void line(Row row, PrintWriter out) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      if (i > 0) {
        line.append(delimiter);
      }
      line.append(row.get(i) instanceof String text ? field(text) : row.text(i));
    }
    // A lone empty cell is quoted, or readers would skip it as a blank line.
    out.print(line.isEmpty() ? "\"\"\n" : line.append('\n'));
  }

  private String field(String text) {
    String safe =
        forExcel && DATE_LIKE.matcher(text).matches()
            ? "=\"" + text + "\""
            : Escape.spreadsheet(text);
    boolean quoted =
        safe.indexOf(delimiter) >= 0
            || safe.indexOf('"') >= 0
            || safe.indexOf('\n') >= 0
            || safe.indexOf('\r') >= 0
            || safe.indexOf(';') >= 0;
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
