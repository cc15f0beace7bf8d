package mmgame.internal.store.db;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.table.ResultColumn;
import org.h2.util.ParserUtil;

/** The names that games, parameters and imported columns cannot have. */
public final class Names {
  static final List<String> VIEWS =
      List.of(
          "results",
          "sweeps",
          "fits",
          "fit_points",
          "round_laws",
          "round_summaries",
          "verifications",
          "mismatches");

  private static final int LONGEST = 60;

  private Names() {}

  /** A name as H2 keeps it. */
  public static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** A name as the shell shows it. */
  public static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  public static boolean isSqlWord(String name) {
    return ParserUtil.isKeyword(name, true);
  }

  public static void checkGame(String name) {
    check("game", name);
    if (VIEWS.contains(name)) {
      throw taken("game", name, "it is the name of a view");
    }
  }

  /** Parameters and measures become columns, so they must not clash with the result's own. */
  public static void checkParameters(Definition definition) {
    Scoring scoring = definition.scoring();
    Set<String> columns = new HashSet<>();
    if (!scoring.measures().isEmpty()) {
      columns.add(ResultColumn.MEASURE.label());
    }
    scoring.given().ifPresent(any -> columns.add(ResultColumn.KEPT.label()));
    scoring
        .names()
        .forEach(
            name -> columns.addAll(List.of(ResultColumn.lowOf(name), ResultColumn.highOf(name))));
    Predicate<String> isColumn =
        name ->
            ResultColumn.reserves(name)
                || columns.contains(name)
                || (!scoring.isEmpty() && ResultColumn.isOfScores(name));
    List<String> parameters = definition.parameters().stream().map(Parameter::name).toList();
    for (Reward measure : scoring.measures()) {
      if (isSqlWord(measure.name())) {
        throw new BadInputException(Definition.takenMeasure(measure, "it is a word of SQL"));
      }
      if (isColumn.test(measure.name()) || parameters.contains(measure.name())) {
        throw new BadInputException(Definition.takenMeasure(measure, "another column has it"));
      }
      check("measure", measure.name());
    }
    for (String name : parameters) {
      check("parameter", name);
      if (isColumn.test(name)
          || definition.query().measures().stream()
              .anyMatch(measure -> measure.column().equals(name))) {
        throw taken("parameter", name, "it clashes with a result column");
      }
    }
  }

  public static void check(String role, String name) {
    if (name.length() > LONGEST || !name.matches("[a-z][a-z0-9_]*")) {
      throw new BadInputException(
          Spelling.quote(name)
              + " cannot name a "
              + role
              + ". Use a letter and then letters, digits or _, up to "
              + LONGEST
              + " in all.");
    }
    if (isSqlWord(name)) {
      throw taken(role, name, "it is a word of SQL");
    }
  }

  private static BadInputException taken(String role, String name, String why) {
    return new BadInputException(
        "'" + name + "' cannot name a " + role + ": " + why + ". Choose another.");
  }
}
