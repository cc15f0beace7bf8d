package mmgame.internal.store.results;

import static java.util.Objects.requireNonNull;
import static mmgame.internal.store.schema.Tables.RESULT;
import static mmgame.internal.store.schema.Tables.RUN;
import static mmgame.internal.store.schema.Tables.TEMPLATE;
import static mmgame.internal.table.ResultColumn.CONFIDENCE;
import static mmgame.internal.table.ResultColumn.CREATED_AT;
import static mmgame.internal.table.ResultColumn.DEFINITION;
import static mmgame.internal.table.ResultColumn.ERROR;
import static mmgame.internal.table.ResultColumn.GAME;
import static mmgame.internal.table.ResultColumn.INTERVAL_METHOD;
import static mmgame.internal.table.ResultColumn.KIND;
import static mmgame.internal.table.ResultColumn.METHOD;
import static mmgame.internal.table.ResultColumn.MORE_WINS;
import static mmgame.internal.table.ResultColumn.MORE_WIN_FRACTIONS;
import static mmgame.internal.table.ResultColumn.PARAMETERS;
import static mmgame.internal.table.ResultColumn.ROUNDS;
import static mmgame.internal.table.ResultColumn.ROUNDS_FRACTION;
import static mmgame.internal.table.ResultColumn.SAMPLER;
import static mmgame.internal.table.ResultColumn.SEED;
import static mmgame.internal.table.ResultColumn.SHARED;
import static mmgame.internal.table.ResultColumn.SHARED_FRACTION;
import static mmgame.internal.table.ResultColumn.TIE;
import static mmgame.internal.table.ResultColumn.TIES;
import static mmgame.internal.table.ResultColumn.TIE_DECIMAL;
import static mmgame.internal.table.ResultColumn.TIE_FRACTION;
import static mmgame.internal.table.ResultColumn.TIE_HIGH;
import static mmgame.internal.table.ResultColumn.TIE_LOW;
import static mmgame.internal.table.ResultColumn.TRIALS;
import static mmgame.internal.table.ResultColumn.UNFINISHED;
import static mmgame.internal.table.ResultColumn.UNFINISHED_FRACTION;
import static mmgame.internal.table.ResultColumn.VERSION;
import static mmgame.internal.table.ResultColumn.WINS_SEAT;
import static mmgame.internal.table.ResultColumn.WIN_SEAT;
import static mmgame.internal.table.ResultColumn.WIN_SEAT_FRACTION;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import mmgame.internal.store.db.Names;
import mmgame.internal.table.ResultColumn;
import org.h2.api.ErrorCode;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/** A view of results: a named game's, with its parameters as columns, or that of all games. */
public record ResultView(
    String name, Map<String, Field<?>> columns, Table<?> source, Condition rows) {
  static final String ALL = "results";

  private static final Condition SIMULATED = RESULT.SAMPLER.gt(DSL.inline(0));
  private static final Condition FRACTIONS = RESULT.DIGITS.eq(DSL.inline(0));

  /** The view {@code results}. */
  static ResultView ofAll() {
    Table<?> title = DSL.table(DSL.name("STORE", "TITLE"));
    Function<String, Field<Object>> ofTitle =
        column -> DSL.field(DSL.name("STORE", "TITLE", column));
    Field<String> text = TEMPLATE.TEXT;
    for (int slot = 0; slot < ResultKey.WHOLE.size(); slot++) {
      text =
          DSL.replace(
              text,
              DSL.inline("{" + (slot + 1) + "}"),
              DSL.coalesce(ResultKey.WHOLE.get(slot).cast(String.class), DSL.inline("inf")));
    }
    Map<String, Field<?>> columns = new LinkedHashMap<>();
    columns.put(GAME.label(), ofTitle.apply("GAME"));
    columns.put(PARAMETERS.label(), DSL.coalesce(text, RESULT.VARIANT));
    addResults(columns, 2, 2, true);
    columns.put(
        TIE_DECIMAL.label(),
        DSL.when(RESULT.DIGITS.gt(DSL.inline(0)), PackedText.unpack(RESULT.TIE_TEXT)));
    columns.put(MORE_WINS.label(), RESULT.MORE_WINS);
    columns.put(MORE_WIN_FRACTIONS.label(), DSL.when(FRACTIONS, RESULT.MORE_WIN_TEXTS));
    columns.put(DEFINITION.label(), ofTitle.apply("DEFINITION"));
    Condition ownRun = RUN.ID.eq(RESULT.RUN_ID);
    columns.put(CREATED_AT.label(), DSL.field(DSL.select(RUN.STARTED_AT).from(RUN).where(ownRun)));
    columns.put(VERSION.label(), DSL.field(DSL.select(RUN.VERSION).from(RUN).where(ownRun)));
    columns.put(UNFINISHED_FRACTION.label(), fraction(RESULT.UNFINISHED_TEXT));
    addBeside(Measure.SCORE, columns);
    addBeside(Measure.LOSS, columns);
    Table<?> source =
        title
            .leftJoin(TEMPLATE)
            .on(ofTitle.apply("ID").eq(TEMPLATE.DEFINITION_ID))
            .join(RESULT)
            .on(ofTitle.apply("ID").eq(RESULT.DEFINITION_ID));
    return new ResultView(ALL, columns, source, DSL.noCondition());
  }

  static ResultView ofGame(String name, Definition definition, int id) {
    ResultKey slots = new ResultKey(definition, id);
    Map<String, Field<?>> columns = parameters(definition, slots);
    addResults(
        columns, Math.max(2, definition.seatCount()), definition.seatCount(), definition.isCrowd());
    columns.put(UNFINISHED_FRACTION.label(), fraction(RESULT.UNFINISHED_TEXT));
    if (definition.scoring().isLongRun()) {
      Set<String> kept = new HashSet<>(parameters(definition, slots).keySet());
      Stream.of(KIND, ERROR, METHOD).map(ResultColumn::label).forEach(kept::add);
      columns.keySet().retainAll(kept);
    }
    Means.beside(definition).forEach(measure -> addBeside(measure, columns));
    List<Condition> rows = new ArrayList<>(List.of(RESULT.DEFINITION_ID.eq(DSL.inline(id))));
    slots.unused().forEach(slot -> rows.add(DSL.condition("{0} = 0", slot)));
    return new ResultView(name, columns, RESULT, DSL.and(rows));
  }

  /**
   * Indexed parameters are plain columns; the rest, and exact values, come from the point's text.
   */
  private static Map<String, Field<?>> parameters(Definition definition, ResultKey slots) {
    Map<String, Field<?>> values = new LinkedHashMap<>();
    Map<String, Field<?>> fractions = new LinkedHashMap<>();
    for (Parameter parameter : definition.parameters()) {
      String pattern = "(?:^| )" + parameter.label() + "=";
      Field<?> text = part(pattern + "(\\S+)");
      Field<?> parsed =
          parameter.whole()
              ? DSL.field("cast(nullif({0}, 'inf') as bigint)", text)
              : DSL.field(
                  "cast(cast({0} as decfloat(40)) / cast(coalesce({1}, '1') as decfloat(40)) as"
                      + " double precision)",
                  part(pattern + "([^ /]+)"), part(pattern + "[^ /]+/(\\d+)"));
      values.put(parameter.name(), slots.column(values.size()).orElse(parsed));
      if (!parameter.whole()) {
        fractions.put(ResultColumn.fractionOf(parameter.name()), text);
      }
    }
    values.putAll(fractions);
    return values;
  }

  private static Field<?> part(String pattern) {
    return DSL.field("regexp_substr({0}, {1}, 1, 1, '', 1)", RESULT.VARIANT, DSL.inline(pattern));
  }

  /**
   * The columns that all views have: chances for {@code seats}, and counts for those that exist.
   */
  private static void addResults(
      Map<String, Field<?>> columns, int seats, int existing, boolean crowd) {
    columns.put(
        KIND.label(), DSL.when(SIMULATED, DSL.inline("simulated")).otherwise(DSL.inline("exact")));
    columns.put(TIE.label(), RESULT.TIE);
    addSeats(columns, WIN_SEAT, seats, List.of(RESULT.WIN_A, RESULT.WIN_B), RESULT.MORE_WINS);
    if (crowd) {
      columns.put(SHARED.label(), RESULT.SHARED);
    }
    columns.put(UNFINISHED.label(), RESULT.UNFINISHED);
    columns.put(ROUNDS.label(), RESULT.ROUNDS);
    // The error includes the rounding to a double.
    columns.put(
        ERROR.label(),
        DSL.field(
            "cast({0} as double precision) + cast(case when {1} then 0 else 2.3e-16 end as double"
                + " precision)",
            RESULT.ERROR_TEXT, FRACTIONS));
    columns.put(TIE_FRACTION.label(), fraction(RESULT.TIE_TEXT));
    addSeats(
        columns,
        WIN_SEAT_FRACTION,
        seats,
        List.of(fraction(RESULT.WIN_A_TEXT), fraction(RESULT.WIN_B_TEXT)),
        DSL.when(FRACTIONS, RESULT.MORE_WIN_TEXTS));
    if (crowd) {
      columns.put(SHARED_FRACTION.label(), fraction(RESULT.SHARED_TEXT));
    }
    columns.put(ROUNDS_FRACTION.label(), fraction(RESULT.ROUNDS_TEXT));
    columns.put(
        METHOD.label(),
        DSL.when(
            RESULT.SAMPLER.eq(DSL.inline(0)),
            DSL.coalesce(RESULT.METHOD, DSL.inline(ExactResults.USUAL_METHOD))));
    columns.put(TRIALS.label(), DSL.nullif(RESULT.TRIALS, DSL.inline(0L)));
    columns.put(SEED.label(), DSL.when(SIMULATED, RESULT.SEED));
    columns.put(TIES.label(), RESULT.TIES);
    for (int seat = 0; seat < seats; seat++) {
      columns.put(
          WINS_SEAT.label(Game.letter(seat)),
          seat < existing ? element(RESULT.WIN_COUNTS, seat) : DSL.castNull(Long.class));
    }
    columns.put(TIE_LOW.label(), RESULT.TIE_LOW);
    columns.put(TIE_HIGH.label(), RESULT.TIE_HIGH);
    columns.put(
        CONFIDENCE.label(),
        DSL.field("cast(case when {0} then 0.99 end as double precision)", SIMULATED));
    columns.put(INTERVAL_METHOD.label(), DSL.when(SIMULATED, DSL.inline("wilson")));
    columns.put(SAMPLER.label(), DSL.nullif(RESULT.SAMPLER, DSL.inline(0)));
  }

  private static void addBeside(Measure measure, Map<String, Field<?>> columns) {
    // A row with such a measure has the text of its point, or no parameters. Others are spared the
    // look-up.
    Condition mayHave = RESULT.VARIANT.ne(DSL.inline("")).or(RESULT.N1.eq(DSL.inline(0L)));
    columns.put(measure.column(), DSL.when(mayHave, Means.field(measure, Means.Part.MEAN)));
    columns.put(
        ResultColumn.fractionOf(measure.column()),
        DSL.when(
            mayHave.and(FRACTIONS),
            DSL.nullif(
                Means.field(measure, Means.Part.TEXT).coerce(String.class),
                DSL.inline(Quantity.UNKNOWN.text()))));
  }

  /** A column for each seat: A and B have their own, and the others are in an array. */
  private static void addSeats(
      Map<String, Field<?>> columns,
      ResultColumn column,
      int seats,
      List<Field<?>> own,
      Field<?> more) {
    for (int seat = 0; seat < seats; seat++) {
      columns.put(
          column.label(Game.letter(seat)),
          seat < own.size() ? own.get(seat) : element(more, seat - own.size()));
    }
  }

  private static Field<?> element(Field<?> array, int index) {
    return DSL.field(
        "case when cardinality({0}) > {1} then array_get({0}, {2}) end",
        array, DSL.inline(index), DSL.inline(index + 1));
  }

  private static Field<String> fraction(Field<byte[]> packed) {
    return DSL.when(FRACTIONS, PackedText.unpack(packed));
  }

  /** The view's query, with only the wanted columns, or with the kind if none is. */
  public Select<?> query(Predicate<String> wanted) {
    List<String> names = columns.keySet().stream().filter(wanted).toList();
    List<Field<?>> fields = new ArrayList<>();
    for (String column : names.isEmpty() ? List.of(KIND.label()) : names) {
      fields.add(requireNonNull(columns.get(column)).as(Names.upper(column)));
    }
    return DSL.select(fields).from(source).where(rows);
  }

  void create(DSLContext sql) {
    replace(sql, name, query(column -> true));
  }

  /** Empties a view, so that a migration can change the tables under it. */
  static void detach(DSLContext sql, String name) {
    replace(sql, name, DSL.selectOne());
  }

  static void drop(DSLContext sql, String name) {
    try {
      sql.execute("drop view if exists {0} restrict", DSL.name("PUBLIC", Names.upper(name)));
    } catch (DataAccessException e) {
      if (!e.sqlState().equals(String.valueOf(ErrorCode.CANNOT_DROP_2))) {
        throw e;
      }
      Matcher reader =
          Pattern.compile("because \"([^\"]*)\"").matcher(String.valueOf(e.getMessage()));
      throw new BadInputException(
          name
              + " stays, because "
              + (reader.find() ? reader.group(1).toLowerCase(Locale.ROOT) : "a view of yours")
              + " reads its view. Drop that first.");
    }
  }

  /** FORCE, so that a user's view that the new columns break does not stop a redefinition. */
  private static void replace(DSLContext sql, String name, Select<?> query) {
    sql.execute(
        "create or replace force view {0} as {1}", DSL.name("PUBLIC", Names.upper(name)), query);
  }
}
