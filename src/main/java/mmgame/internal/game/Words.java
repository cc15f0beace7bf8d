package mmgame.internal.game;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.rules.Variable;

/** The words of the game language: one list for the parser, highlighting, completion and help. */
public final class Words {
  public static final String VS = "vs";
  public static final String OF = "of";
  public static final String HITS = "hits";
  public static final String WITH = "with";
  public static final String SHARING = "sharing";
  public static final String IN_TURNS = "in turns";
  public static final String FIRST_WINS = "first wins";
  public static final String FOR = "for";
  public static final String ROUNDS = "rounds";
  public static final String FROM = "from";
  public static final String UNTIL = "until";
  public static final String AGAIN_IF = "again if";
  public static final String SCORING = "scoring";
  public static final String COSTING = "costing";
  public static final String PLAYER = "player";
  public static final String PLAYERS = "players";
  public static final String PLAYING = "playing";
  public static final String MEASURING = "measuring";
  public static final String AS = "as";
  public static final String GIVEN = "given";
  public static final String FOREVER = "forever";
  public static final String CHOOSE = "choose";
  public static final String WHERE = "where";

  /** These can never name a parameter. The other words can, where they would be out of place. */
  static final List<String> RESERVED = List.of(VS, OF, "inf", "coin", "die", "faces");

  /** The words that join seats and state rules. */
  public static final List<String> GRAMMAR =
      List.of(
          VS,
          OF,
          HITS,
          WITH,
          IN_TURNS,
          FIRST_WINS,
          FOR,
          ROUNDS,
          SHARING,
          FROM,
          UNTIL,
          AGAIN_IF,
          SCORING,
          COSTING,
          WHERE,
          "one of",
          "some of",
          PLAYER,
          PLAYERS,
          "wins if",
          "loses if",
          PLAYING,
          MEASURING,
          AS,
          GIVEN,
          FOREVER,
          "not");

  /** The words that begin a rule, which a named game takes too. */
  public static final List<String> RULES =
      List.of(
          IN_TURNS,
          FIRST_WINS,
          FOR,
          SHARING,
          UNTIL,
          SCORING,
          COSTING,
          PLAYING,
          MEASURING,
          GIVEN,
          FOREVER);

  /** The names that tell a roll how the game stands. */
  public static final List<String> STATE =
      List.of(
          Variable.LEFT,
          Variable.EATEN,
          Variable.ROUND,
          "other.left",
          "other.eaten",
          "a.left",
          "b.left",
          "a.eaten",
          "b.eaten");

  /** Where a test of a seat begins. */
  static final Pattern TEST = Pattern.compile("(?i)(wins|loses|again)\\s++if\\b");

  /** Where a rule begins. */
  static final Pattern RULE = anyOf(RULES);

  /**
   * Where a line can only go on with a game: at a rule, a test, a further seat or a list of names.
   */
  public static final Pattern SEQUEL =
      Pattern.compile(
          RULE
              + "|"
              + TEST
              + "|(?i:vs\\b|with\\s++\\w++\\s*+(=|from\\b))|"
              + anyOf(List.of(FROM, WHERE)));

  private Words() {}

  /**
   * Matches any of these phrases. A word may also name a parameter, and a value would then follow.
   */
  static Pattern anyOf(List<String> phrases) {
    return Pattern.compile(
        phrases.stream()
            .map(phrase -> phrase.replace(" ", "\\s++").replace("turns", "turns?"))
            .collect(Collectors.joining("|", "(?i:(?:", ")\\b(?!\\s*+=))")));
  }

  static Pattern of(String phrase) {
    return anyOf(List.of(phrase));
  }

  /**
   * Whether a word has a meaning wherever a roll stands, so that nothing else can have it as its
   * name.
   */
  static boolean isTaken(String word) {
    return Variable.named(word).isPresent()
        || RESERVED.contains(word)
        || word.matches("d\\d++|exp|ln|sqrt|min|max|and|or");
  }

  /** The words that call a form of roll. */
  public static List<String> forms() {
    return Form.LISTED.stream().map(Form::word).toList();
  }

  /** Those, and the functions of plain arithmetic. */
  public static List<String> functions() {
    return Stream.concat(forms().stream(), Stream.of("min", "max", "exp", "ln", "sqrt")).toList();
  }

  /** How each of them is written. */
  public static List<String> usages() {
    return Form.LISTED.stream().map(Form::usage).toList();
  }
}
