package mmgame.internal.imports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;
import mmgame.internal.table.Escape;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The records of a delimited file, with its delimiter and its header line worked out. */
final class Records {
  private static final int SAMPLE = 200;
  private static final int MAX_FIELD_RUN = 5_000_000;
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

  /** A comment, a Markdown fence, or Excel's line that names the delimiter. */
  private static final Pattern REMARK = Pattern.compile("(?is)#[ #].*|```\\w*|sep=.?");

  /** These two stand for a delimiter: runs of white space, and none at all. */
  private static final char SPACES = ' ';

  private static final char WHOLE_LINES = '\n';

  private final Path file;
  private final Charset charset;
  final char delimiter;
  final Line header;

  /** The trimmed cells of a record, less empty ones at the end, and the line on which it ends. */
  record Line(long number, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean isWords() {
      return cells.stream().allMatch(cell -> cell.isEmpty() || !NumberStyle.looksNumeric(cell));
    }
  }

  Records(Path file, Charset charset) {
    this.file = file;
    this.charset = charset;
    checkText();
    char best = ',';
    long bestScore = -1;
    for (char candidate : DELIMITERS) {
      long score = score(candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    List<Line> lines = sample(best);
    Optional<Line> delimited = header(lines);
    Optional<Line> spaced =
        delimited.filter(names -> fits(names, lines)).isPresent()
            ? Optional.empty()
            : SpacedColumns.header(sample(WHOLE_LINES), file);
    delimiter = spaced.isPresent() ? SPACES : best;
    header =
        spaced
            .or(() -> delimited)
            .orElseThrow(() -> new BadInputException(file + " has no table in it."));
    if (header.cells.stream().allMatch(cell -> cell.isEmpty() || NumberStyle.looksNumeric(cell))) {
      throw new BadInputException(
          file
              + ", line "
              + header.number
              + ": this looks like data. Add a header line that names the columns.");
    }
  }

  /** Refuses binary files, wrong encodings and endless lines before they are parsed. */
  private void checkText() {
    try (InputStream in = Files.newInputStream(file)) {
      Reader reader = TextInput.open(in, charset);
      char[] buffer = new char[8192];
      int run = 0;
      for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
        for (int i = 0; i < read; i++) {
          run = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : run + 1;
          if (buffer[i] == 0 || run > MAX_FIELD_RUN) {
            throw new BadInputException(
                file
                    + (buffer[i] == 0
                        ? " is not text. Save it as CSV."
                        : " has a line past the limit of 5 million characters."));
          }
        }
      }
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          file
              + " is not "
              + charset
              + " text. Save it as CSV in UTF-8 or, if it is CSV in an older code page, name that,"
              + " as in --encoding windows-1252.");
    } catch (IOException e) {
      throw FailureException.cannot("read " + file, e);
    }
  }

  /** Whether most of the lines under a header have several cells, and no more than it has. */
  private static boolean fits(Line header, List<Line> lines) {
    List<Line> below = lines.stream().filter(line -> line.number > header.number).toList();
    Predicate<Line> fitting =
        line ->
            line.cells.size() > 1
                ? line.cells.size() <= header.cells.size()
                : SpacedColumns.cells(line.cells.get(0)).size() <= 1;
    return header.cells.size() > 1
        && header.cells.stream().noneMatch(SpacedColumns::isSeveralNumbers)
        && 2 * below.stream().filter(fitting).count() >= below.size();
  }

  /** How many sampled lines agree with a header of two or more names under this delimiter. */
  private long score(char candidate) {
    List<Line> lines = sample(candidate);
    Line names = header(lines).orElse(null);
    if (names == null || names.cells.size() <= 1) {
      // In a single column, a comma is a decimal mark.
      return candidate == ';' ? 1 : 0;
    }
    return (names.isWords() ? 2 * SAMPLE : 1)
        + lines.stream()
            .filter(line -> line.number >= names.number)
            .filter(line -> line.cells.size() > 1 && line.cells.size() <= names.cells.size())
            .count();
  }

  /**
   * Finds the header: the first of the all-text lines with the most cells, unless a data line with
   * as many comes before it. A line less than half as wide as the table is taken for a title.
   */
  private static Optional<Line> header(List<Line> lines) {
    long width =
        lines.stream()
            .mapToLong(Line::filled)
            .sorted()
            .skip(lines.size() / 2)
            .findFirst()
            .orElse(0);
    List<Line> wide = lines.stream().filter(line -> 2 * line.filled() > width).toList();
    List<Line> above =
        wide.stream().takeWhile(line -> line.isWords() || line.filled() < width).toList();
    List<Line> words = above.stream().filter(Line::isWords).toList();
    if (width == 1
        && above.size() < wide.size()
        && words.stream().allMatch(line -> line.filled() == 1)) {
      return words.stream().reduce((upper, lower) -> lower).or(() -> wide.stream().findFirst());
    }
    return words.stream()
        .reduce(
            (upper, lower) ->
                lower.filled() > upper.filled() && upper.cells.size() < lower.cells.size()
                    ? lower
                    : upper)
        .or(() -> wide.stream().findFirst());
  }

  /** The first lines, up to any that is not well-formed: that is reported once the file is read. */
  private List<Line> sample(char candidate) {
    List<Line> lines = new ArrayList<>();
    try {
      read(candidate, line -> lines.add(line) && lines.size() < SAMPLE);
      return lines;
    } catch (BadInputException e) {
      return lines;
    }
  }

  /** Visits the lines below the header, each as wide as it. A repeated header is passed over. */
  void scan(Predicate<Line> visitor) {
    read(
        delimiter,
        line -> {
          if (line.number <= header.number || line.cells.equals(header.cells)) {
            return true;
          }
          // Between spaces, nothing tells which cell is missing.
          if (line.cells.size() > header.cells.size()
              || (delimiter == SPACES && line.cells.size() < header.cells.size())) {
            throw new BadInputException(
                file
                    + ", line "
                    + line.number
                    + " has "
                    + line.cells.size()
                    + " cells, but the header on line "
                    + header.number
                    + " has "
                    + header.cells.size()
                    + (delimiter == SPACES
                        ? ". Write NA for a missing value, and put quotes round one with a space."
                        : ". Put quotes round values that hold a '"
                            + Escape.terminal(String.valueOf(delimiter))
                            + "'."));
          }
          List<String> cells = new ArrayList<>(line.cells);
          cells.addAll(Collections.nCopies(header.cells.size() - cells.size(), ""));
          return visitor.test(new Line(line.number, cells));
        });
  }

  private static void readLines(Reader source, boolean split, Predicate<Line> visitor)
      throws IOException {
    LineNumberReader lines = new LineNumberReader(source);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String text = trimmed(line.replace('\u3000', ' '));
      if (split && text.startsWith("#")) {
        continue;
      }
      List<String> cells = split ? SpacedColumns.cells(text) : List.of(text);
      if (!text.isEmpty()
          && !cells.isEmpty()
          && !visitor.test(new Line(lines.getLineNumber(), cells))) {
        return;
      }
    }
  }

  private void read(char separator, Predicate<Line> visitor) {
    try (InputStream in = Files.newInputStream(file)) {
      Reader source = TextInput.open(in, charset);
      if (separator == SPACES || separator == WHOLE_LINES) {
        readLines(source, separator == SPACES, visitor);
        return;
      }
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(true)
              .get();
      CSVParser parser = format.parse(source);
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.stream().map(Records::trimmed).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        boolean remark =
            cells.isEmpty() || (cells.size() == 1 && REMARK.matcher(cells.get(0)).matches());
        if (!remark && !visitor.test(new Line(parser.getCurrentLineNumber(), cells))) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          file + " is not well-formed CSV: " + requireNonNull(e.getCause()).getMessage());
    } catch (IOException e) {
      throw FailureException.cannot("read " + file, e);
    }
  }

  /**
   * The cell without surrounding white space, and without the escapes that exports add for
   * spreadsheets.
   */
  private static String trimmed(String cell) {
    String bare =
        cell.replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace("\u200b", "")
            .replace("\ufeff", "")
            .replace("\u001a", "")
            .strip();
    if (bare.length() > 3 && bare.startsWith("=\"") && bare.endsWith("\"")) {
      return bare.substring(2, bare.length() - 1);
    }
    return bare.length() > 1 && bare.charAt(0) == '\'' && "=+-@".indexOf(bare.charAt(1)) >= 0
        ? bare.substring(1)
        : bare;
  }
}
