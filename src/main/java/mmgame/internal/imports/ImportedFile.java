package mmgame.internal.imports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Rational;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Row;

/** A text file of a table, read as typed columns. It is read twice, so its size costs no memory. */
public final class ImportedFile {
  private static final long MAX_BYTES = 2_000_000_000L;
  private static final int MAX_COLUMNS = 1000;
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "–", "—");

  private static final Pattern BEYOND_DOUBLES =
      Pattern.compile("[-+]?\\d{19,}|.*[eE][-+]?0*(30[89]|3[1-9]\\d|[4-9]\\d\\d|[1-9]\\d{3,})");

  private final Path file;
  private final Records records;
  private final List<Survey> surveys = new ArrayList<>();
  private final NumberStyle style;
  private final List<String> notes = new ArrayList<>();
  private long snapped;

  /** What a column is stored as. */
  public enum Kind {
    WHOLE,
    REAL,
    BOOLEAN,
    TEXT
  }

  /** A column as the file names it. */
  public record Field(String name, Kind kind) {}

  /** What the first reading found in one column. Each remark names a line and a value. */
  private static final class Survey {
    final String name;
    final Map<NumberStyle, String> onlyIn = new HashMap<>();
    String ambiguous = "";
    String firstText = "";
    String tooLong = "";
    long numbers;
    long texts;
    long booleans;
    boolean fractions;
    boolean spaced;
    final Set<NumberStyle> brokenIn = new HashSet<>();

    Survey(String name) {
      this.name = name;
    }

    void see(String cell, long line) {
      Optional<Number> point = NumberStyle.POINT.read(cell);
      Optional<Number> comma = NumberStyle.COMMA.read(cell);
      Supplier<String> remark = () -> "line " + line + ", " + Spelling.quote(cell);
      if (point.isEmpty() && comma.isEmpty()) {
        booleans += cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false") ? 1 : 0;
        firstText = texts++ == 0 ? remark.get() : firstText;
        return;
      }
      numbers++;
      spaced |= cell.matches(".*\\d \\d.*");
      String narrow = NumberStyle.narrow(cell);
      fractions |= narrow.contains("/");
      if (tooLong.isEmpty() && BEYOND_DOUBLES.matcher(narrow).matches()) {
        tooLong = remark.get();
      }
      if (point.isEmpty() || comma.isEmpty()) {
        onlyIn.computeIfAbsent(
            point.isPresent() ? NumberStyle.POINT : NumberStyle.COMMA, unused -> remark.get());
      } else if (ambiguous.isEmpty() && !point.equals(comma)) {
        ambiguous = remark.get();
      }
      point.filter(Double.class::isInstance).ifPresent(unused -> brokenIn.add(NumberStyle.POINT));
      comma.filter(Double.class::isInstance).ifPresent(unused -> brokenIn.add(NumberStyle.COMMA));
    }

    boolean isNumeric() {
      return numbers > 0 && texts == 0 && !name.toLowerCase(Locale.ROOT).endsWith("_fraction");
    }

    Kind kind(NumberStyle style) {
      if (isNumeric()) {
        return brokenIn.contains(style) ? Kind.REAL : Kind.WHOLE;
      }
      return numbers == 0 && texts > 0 && booleans == texts ? Kind.BOOLEAN : Kind.TEXT;
    }
  }

  /** Reads the file once, and refuses it if it is ambiguous and {@code given} does not decide. */
  public ImportedFile(
      Path file, Charset charset, Optional<NumberStyle> given, Cancellation cancellation) {
    this.file = file;
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("There is no file " + file + ".");
    }
    if (file.toFile().length() > MAX_BYTES) {
      throw new BadInputException(file + " is past the limit of 2 GB for import. Split it.");
    }
    records = new Records(file, charset);
    if (records.header.cells().size() > MAX_COLUMNS) {
      throw new BadInputException(file + " is past the limit of 1,000 columns for import.");
    }
    records.header.cells().forEach(name -> surveys.add(new Survey(name)));
    TotalRow total = new TotalRow(surveys.size());
    records.scan(
        line -> {
          cancellation.check();
          total.see(line);
          for (int i = 0; i < surveys.size(); i++) {
            if (!isMissing(line.cells().get(i))) {
              surveys.get(i).see(line.cells().get(i), line.number());
            }
          }
          return true;
        });
    style = given.orElseGet(this::inferStyle);
    total.note(style).ifPresent(notes::add);
    remark();
  }

  /** Refuses numbers that are written in two ways, and notes what the user should know. */
  private void remark() {
    for (Survey survey : surveys) {
      NumberStyle other = style == NumberStyle.POINT ? NumberStyle.COMMA : NumberStyle.POINT;
      if (survey.isNumeric() && survey.onlyIn.containsKey(other)) {
        throw new BadInputException(
            file
                + ", "
                + survey.onlyIn.get(other)
                + " has a decimal "
                + other.word()
                + ", but the rest is read with a decimal "
                + style.word()
                + ". Write all numbers one way.");
      }
      String column = "The column " + Spelling.quote(survey.name);
      if (survey.isNumeric() && !survey.tooLong.isEmpty()) {
        notes.add(column + " holds doubles, which cannot keep " + survey.tooLong + ".");
      }
      if (survey.texts > 0 && survey.numbers > survey.texts) {
        notes.add(column + " is text, because of " + survey.firstText + ".");
      }
    }
    if (surveys.size() == 1 && surveys.get(0).kind(style) == Kind.TEXT) {
      notes.add(
          "This is one column of text. Columns must be parted by commas, semicolons, tabs or bars;"
              + " or by spaces, if every row has as many, and some are numbers.");
    }
    if (surveys.size() == 1 && surveys.get(0).isNumeric() && surveys.get(0).spaced) {
      notes.add(
          "This is one column, and a space in a number is read as a thousands separator. If they"
              + " are two columns, part them by commas or by two spaces.");
    }
    if (records.header.number() > 1) {
      notes.add(
          "The header is on line "
              + records.header.number()
              + "; what stands above it is left out.");
    }
  }

  private static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  private NumberStyle inferStyle() {
    List<Survey> numeric = surveys.stream().filter(Survey::isNumeric).toList();
    for (NumberStyle candidate : NumberStyle.values()) {
      if (numeric.stream().anyMatch(survey -> survey.onlyIn.containsKey(candidate))) {
        return candidate;
      }
    }
    for (Survey survey : numeric) {
      // In a comma-separated file, a point is the decimal point.
      if (!survey.ambiguous.isEmpty()
          && (records.delimiter != ',' || !NumberStyle.narrow(survey.ambiguous).contains("."))) {
        throw new BadInputException(
            file
                + ", "
                + survey.ambiguous
                + " could be a decimal or have a thousands separator. Add --decimal point or"
                + " --decimal comma.");
      }
    }
    return NumberStyle.POINT;
  }

  /** The columns. One with fractions is followed by their exact text, named {@code _fraction}. */
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (Survey survey : surveys) {
      fields.add(new Field(survey.name, survey.kind(style)));
      if (survey.isNumeric() && survey.fractions) {
        fields.add(new Field(survey.name + "_fraction", Kind.TEXT));
      }
    }
    return fields;
  }

  public void forEach(Consumer<Row> visitor) {
    records.scan(
        line -> {
          if (line.cells().stream().allMatch(ImportedFile::isMissing)) {
            return true;
          }
          Row row = new Row();
          for (int i = 0; i < surveys.size(); i++) {
            add(row, surveys.get(i), line.cells().get(i));
          }
          visitor.accept(row);
          return true;
        });
  }

  private void add(Row row, Survey survey, String cell) {
    Kind kind = survey.kind(style);
    if (kind == Kind.TEXT) {
      row.add(cell.isEmpty() ? null : cell);
    } else if (kind == Kind.BOOLEAN) {
      row.add(isMissing(cell) ? null : Boolean.valueOf(cell));
    } else {
      Optional<Number> number = style.read(cell);
      row.add(
          number
              .map(value -> kind == Kind.WHOLE ? value : (Number) snap(value.doubleValue()))
              .orElse(null));
      if (survey.fractions) {
        row.add(
            NumberStyle.fraction(cell)
                .map(Rational::toString)
                .or(() -> number.filter(Long.class::isInstance).map(Object::toString))
                .orElse(null));
      }
    }
  }

  /** Scripts that step by 0.1 write 0.30000000000000004, which would not join to 0.3. */
  private Double snap(double value) {
    double brief =
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue()
            : value;
    if (brief != value && Math.abs(brief - value) <= 4 * Math.ulp(value)) {
      snapped++;
      return brief;
    }
    return value;
  }

  /** What the user should know of how the file was read, once its rows have been. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (snapped > 0) {
      all.add(
          "Rounding noise was removed from "
              + Brief.count(snapped, "number")
              + ": 0.30000000000000004 is read as 0.3.");
    }
    return all;
  }
}
