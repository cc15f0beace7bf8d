package mmgame.internal.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;

/** Columns that are parted by spaces, as instruments write them, often under many lines of text. */
final class SpacedColumns {
  private static final Pattern CELL = Pattern.compile("\"([^\"]*+)\"|\\S++");
  private static final Pattern RULE = Pattern.compile("[-=_+\\s]++");

  /** What may stand before the names: a comment's mark, or a label such as "Data:". */
  private static final Pattern LEAD = Pattern.compile("^([#%!]++|\\w++:(?=\\s))\\s*+");

  private SpacedColumns() {}

  static List<String> cells(String line) {
    return RULE.matcher(line).matches()
        ? List.of()
        : CELL.matcher(line)
            .results()
            .map(cell -> Objects.requireNonNullElse(cell.group(1), cell.group()))
            .toList();
  }

  /**
   * The header of the longest run of lines that have equally many cells, two or more, some of them
   * numbers. Each of {@code lines} is whole in one cell. There is nothing if they hold no such
   * table.
   */
  static Optional<Records.Line> header(List<Records.Line> lines, Path file) {
    List<Records.Line> texts =
        lines.stream().filter(line -> !cells(line.cells().get(0)).isEmpty()).toList();
    int[] widths = texts.stream().mapToInt(line -> width(line.cells().get(0))).toArray();
    int start = 0;
    int length = 0;
    int from = 0;
    for (int i = 0; i < widths.length; i++) {
      from = i > 0 && widths[i] == widths[i - 1] ? from : i;
      if (widths[i] > 0 && i - from + 1 >= length) {
        start = from;
        length = i - from + 1;
      }
    }
    // 1 234 may be one number.
    if (length == 0
        || texts.subList(start, start + length).stream()
            .allMatch(line -> NumberStyle.looksNumeric(line.cells().get(0)))) {
      return Optional.empty();
    }
    int width = widths[start];
    Optional<Records.Line> header =
        start == 0 ? Optional.empty() : names(texts.get(start - 1), width);
    if (header.isEmpty()
        && 2 * length > texts.size() - start
        && isMostlyNumbers(texts.get(start))) {
      throw new BadInputException(
          file
              + ", line "
              + texts.get(start).number()
              + " has "
              + width
              + " columns parted by spaces, but the line above it does not have "
              + width
              + " names. Add a header line, and give every row "
              + width
              + " cells.");
    }
    return header;
  }

  /**
   * Whether a cell is what a decimal comma leaves of such a row: numbers, with spaces between them.
   */
  static boolean isSeveralNumbers(String cell) {
    List<String> parts = cells(cell);
    return parts.size() > 1
        && parts.stream().allMatch(NumberStyle::looksNumeric)
        && !NumberStyle.looksNumeric(cell);
  }

  /** The number of cells, or 0 for a line that is no row of data. */
  private static int width(String line) {
    List<String> cells = cells(line);
    return cells.size() > 1
            && cells.stream().anyMatch(NumberStyle::looksNumeric)
            && !line.startsWith("#")
        ? cells.size()
        : 0;
  }

  private static boolean isMostlyNumbers(Records.Line line) {
    List<String> cells = cells(line.cells().get(0));
    return 2 * cells.stream().filter(NumberStyle::looksNumeric).count() > cells.size();
  }

  /** Names may have single spaces in them, if wider ones part them. */
  private static Optional<Records.Line> names(Records.Line line, int width) {
    String text = line.cells().get(0);
    return Stream.of(LEAD.matcher(text).replaceFirst(""), text)
        .flatMap(names -> Stream.of(cells(names), List.of(names.split("\\s{2,}|\\t", -1))))
        .filter(names -> names.size() == width)
        .map(names -> new Records.Line(line.number(), names))
        .filter(Records.Line::isWords)
        .findFirst();
  }
}
