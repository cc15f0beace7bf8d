package mmgame.internal.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Selection;
import mmgame.internal.number.Cursor;

/** For a game that could not be read: the line that she most likely meant. */
record Rewrites(Call call, Catalog catalog) {
  private static final Pattern VALUES = Pattern.compile("[\\d.][\\d.,:/%e_]*+");

  /** An error that says what to type, or else the one that the parser gave. */
  BadInputException explain(BadInputException error) {
    return asOption(error).or(this::withNames).or(this::asRoll).orElse(error);
  }

  /** As in {@code trials=100}. */
  private Optional<BadInputException> asOption(BadInputException error) {
    Cursor cursor = new Cursor(error.source());
    cursor.moveTo(error.position());
    return cursor
        .word()
        .filter(word -> cursor.sees("="))
        .flatMap(word -> call.command().option("--" + word))
        .map(option -> (option.name() + " " + option.value()).strip())
        .map(usage -> cursor.errorAt(error.position(), "That is an option: write " + usage + "."));
  }

  /** As in {@code risk 5 3}. The values go to the parameters in their order. */
  private Optional<BadInputException> withNames() {
    List<Arguments.Word> words = call.arguments().words();
    int first = words.size();
    while (first > 0 && VALUES.matcher(words.get(first - 1).text()).matches()) {
      first--;
    }
    List<Arguments.Word> values = words.subList(first, words.size());
    if (values.isEmpty()) {
      return Optional.empty();
    }
    int place = values.get(0).start();
    String game = call.arguments().text().substring(0, place);
    List<String> names = namesFor(values.size(), game);
    if (names.size() < values.size()) {
      return Optional.empty();
    }
    StringBuilder line = new StringBuilder(call.statement());
    for (int i = values.size() - 1; i >= 0; i--) {
      line.insert(values.get(i).start(), names.get(i) + "=");
    }
    return Optional.of(call.arguments().errorAt(place, "Values need their names: " + line));
  }

  /** The parameters that lack a value. If the values are too few for all, both starts share one. */
  private List<String> namesFor(int values, String game) {
    try {
      Selection selection = catalog.select(game);
      List<String> names =
          new ArrayList<>(selection.unset().stream().map(Parameter::label).toList());
      if (values < names.size() && names.containsAll(List.of("I1", "I2"))) {
        names.remove("I2");
        names.set(names.indexOf("I1"), "I");
      }
      selection.definition().parameters().stream()
          .filter(parameter -> parameter.defaultValue().isPresent())
          .map(Parameter::label)
          .filter(label -> !game.contains(label + "="))
          .forEach(names::add);
      return names;
    } catch (BadInputException e) {
      return List.of();
    }
  }

  /** As in {@code exact 2d6}. */
  private Optional<BadInputException> asRoll() {
    String text = call.arguments().text();
    try {
      if (!catalog.isRoll(text)) {
        return Optional.empty();
      }
      String roll = catalog.selectScored(text).wording().typed();
      return Optional.of(
          call.arguments()
              .errorAt(
                  new Cursor(text).position(),
                  "That is a roll with no seat. For its chances, use: scores "
                      + text.strip()
                      + ". A game has a start to roll off, as in 10: "
                      + roll
                      + "."));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }
}
