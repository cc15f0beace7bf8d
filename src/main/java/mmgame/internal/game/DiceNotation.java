package mmgame.internal.game;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;

/** Dice as players write them: 3d6, 4d6kh3, 2d6ro1, 4dF. */
final class DiceNotation {
  /** Without a count, a word with any of the other endings could be a parameter's name. */
  private static final Pattern DICE =
      Pattern.compile(
          "(?i)(?=\\d|d%|d\\d++!?(k[hl]\\d++)?(?!\\w))(?<count>\\d{1,18})?d(?<sides>\\d{1,18}|%|f)"
              + "(?:ro(?<again>\\d{1,18})|(?<early>!(?!=)))?"
              + "(?:(?<keep>[kd][hl])(?<kept>\\d{1,18})?)?(?<late>!(?!=))?(?![\\w(])");

  private static final Pattern OTHER_ENDING = Pattern.compile("(?i)\\d++d(\\d++|%|f)!*+[a-z]\\w*+");

  private final Matcher written;

  private DiceNotation(Matcher written) {
    this.written = written;
  }

  /** Takes the dice that come next, if any do. Refuses an ending that has no one meaning. */
  static Optional<DiceNotation> read(Cursor cursor) {
    int place = cursor.position();
    Matcher written = DICE.matcher(cursor.text()).region(place, cursor.text().length());
    boolean found = written.lookingAt();
    boolean partly = !found || cursor.text().startsWith("!", written.end());
    if ((partly && cursor.take(OTHER_ENDING).isPresent())
        || (found && written.group("again") != null && written.group("late") != null)) {
      throw cursor.errorAt(
          place,
          "Dice rollers read this spelling in different ways. `help dice` has the line for each"
              + " reading.");
    }
    if (!found) {
      return Optional.empty();
    }
    cursor.moveTo(written.end());
    return Optional.of(new DiceNotation(written));
  }

  /** The word that it begins with, if that could also be a parameter, as d4 could. */
  Optional<String> bareDie() {
    return written.group("count") == null && !written.group("sides").equals("%")
        ? Optional.of("d" + written.group("sides"))
        : Optional.empty();
  }

  private long number(String part) {
    return written.group(part) == null ? 1 : Long.parseLong(written.group(part));
  }

  Expression roll() {
    Expression die =
        switch (written.group("sides").toLowerCase(Locale.ROOT)) {
          case "%" -> Form.DIE.of(Numbers.of(100));
          case "f" ->
              Form.FACES.roll(
                  List.of(),
                  List.of(
                      new Entry(
                          Numbers.of(-1), Optional.of(Numbers.of(1)), Expression.Constant.ONE)));
          default -> Form.DIE.of(Numbers.of(number("sides")));
        };
    if (written.group("again") != null) {
      Expression test = Form.EQUAL.of(new Expression.Name(Roll.IT), Numbers.of(number("again")));
      die = Form.REROLL.of(die, test, Expression.Constant.ONE);
    }
    boolean explodes = written.group("early") != null || written.group("late") != null;
    Expression pool =
        Form.TIMES.of(Numbers.of(number("count")), explodes ? Form.EXPLODE.of(die) : die);
    if (written.group("keep") == null) {
      return pool;
    }
    String keep = written.group("keep").toLowerCase(Locale.ROOT);
    long kept =
        keep.startsWith("k") ? number("kept") : Math.max(0, number("count") - number("kept"));
    return (keep.equals("kh") || keep.equals("dl") ? Form.HIGHEST : Form.LOWEST)
        .of(Numbers.of(kept), pool);
  }
}
