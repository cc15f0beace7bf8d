package mmgame.internal.game.selection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.Words;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Scoring;

/** What to say of a word that has no place in a game: most likely, what she meant by it. */
record Slips(Selection game) {
  /** Words that people put among the rules, as patterns, each with its advice. */
  private static final Map<String, String> RULES =
      Map.of(
          "by|margin|lead|deuce",
          "To win by a margin, use rally, as in: exact rally I=21 margin=2 p=0.5.",
          "alternat.*|taking|turns?",
          "For players who take turns, write 'in turns'.",
          "versus|against|v|and",
          "Seats are joined by 'vs', as in: 10: d6 vs 8: d4.",
          "when|while|stop.*|unless",
          "To stop the game, write 'until (CONDITION)'.",
          "scores?|pays?|paying|payoff|costs?|winning",
          "To count something at the end, write 'scoring ROLL' or 'costing ROLL'.",
          "re-?roll.*|if|repeat.*",
          "To roll again, write reroll(d6, it = 1). For a roll that depends on another, name that"
              + " one, as in: if(r = 1, d4, r) with r = d6.",
          "to|target|reach.*",
          "The target is the start, before the colon, as in: 20: d6.",
          "conditional|conditioned|assuming|measures?",
          "To keep only some games, write 'given CONDITION'; to count more, 'measuring ROLL'.",
          "without|replacement",
          "`help deck` shows how to draw without putting back.",
          "keep|drop|k[hl]\\d*|advantage|disadvantage",
          "To keep some dice, write 4d6kh3 or 2d20kl1.");

  /** The same for words that people put in a roll, where they are read as parameters. */
  private static final Map<String, String> ROLLS =
      Map.of(
          "score",
          "A measure sees the score only in a game with 'scoring ROLL' or 'costing ROLL'.",
          "loss",
          "Only a score or a measure sees loss, in a game of one player with 'loses if'.",
          "seat|player|who|me",
          "A roll cannot ask whose it is. Give each her own seat, as in: 10: d6 vs 10: d4.",
          "heads?|tails?|toss|flip",
          "A toss is coin(1), which is 1 on heads and else 0.",
          "dice|roll",
          "A die is written d6, and two are 2d6.",
          "rounds?|turns?|time|step|rolls|tosses",
          "The round is round_number.",
          "hp|stock|remaining|sweets|chips|money",
          "What she has left is 'left'.",
          "total|sum|count|so_far",
          "Her total so far is 'eaten'. To add up something else, write: with t = t + d6 from 0.",
          "last|prev|previous",
          "To remember the last roll, write: same with r = d6, same = (r = last), last = r from 0.",
          "deck|cards?|aces?|urn",
          "`help deck` shows how to draw cards.");

  /** For a word among the values that is no parameter. */
  String unknown(String word, boolean assigned) {
    List<String> labels = game.definition().parameters().stream().map(Parameter::label).toList();
    String label = Parameter.label(word);
    String unexpected = "Unexpected " + Spelling.quote(label);
    Optional<String> meant = assigned ? Optional.empty() : asRule(word);
    if (meant.isPresent()) {
      return unexpected + ". " + meant.get();
    }
    if (!labels.isEmpty() && (assigned || Spelling.nearest(label, labels).isPresent())) {
      String kind = "parameter of " + Spelling.shorten(game.wording().typed()) + ":";
      return Spelling.unknown(kind, label, labels);
    }
    return unexpected
        + (labels.isEmpty() ? ": this game has no parameters." : ". Values are name=value.")
        + " Seats are joined by 'vs', and the rules are 'in turns', 'first wins', 'for N rounds',"
        + " 'sharing', 'until', 'playing', 'scoring', 'costing', 'measuring', 'given' and"
        + " 'forever'.";
  }

  private Optional<String> asRule(String word) {
    if (Words.GRAMMAR.stream().anyMatch(phrase -> (phrase + " ").startsWith(word + " "))) {
      return Optional.of(
          isWrittenOut()
              ? "The seats come first, then the rules, and last the values."
              : "A named game takes more rules, but no change to its seats. `games "
                  + game.title()
                  + "` shows it: write that out, and add to it.");
    }
    return lookUp(RULES, word).or(() -> nearest(word, Words.GRAMMAR));
  }

  /** For the parameters that have no value. In a game that is written out, they are often slips. */
  String missing() {
    List<Parameter> unset = game.unset();
    String opening =
        unset.stream()
            .map(Parameter::label)
            .collect(Collectors.joining(", ", "Missing value for ", ". "));
    Optional<String> meant =
        unset.stream()
            .filter(parameter -> isWrittenOut())
            .flatMap(parameter -> inRoll(parameter.name()).stream())
            .findFirst();
    if (meant.isPresent()) {
      return opening + meant.get() + " If you mean a parameter, give its value after the game.";
    }

    String example =
        unset.stream()
            .map(parameter -> parameter.label() + (parameter.isCount() ? "=5" : "=0.5"))
            .collect(Collectors.joining(" "))
            .replace("I1=5 I2=5", "I=5");
    boolean plain =
        !isWrittenOut() || unset.stream().allMatch(p -> p.startOnly() || p.name().length() == 1);
    return opening
        + (plain
            ? ""
            : "A roll knows dice such as d6, left, eaten, round_number, other.left, a.left, and"
                + " names given by 'with' or 'sharing'. Any other word is a parameter. ")
        + "Add, say, "
        + example
        + ".";
  }

  private static Optional<String> inRoll(String word) {
    if (word.matches("d\\d++")) {
      return Optional.of(
          "For the die, write 1"
              + word
              + ": in a start, and inside coin, die and faces, "
              + word
              + " is a parameter.");
    }
    if (word.matches("[ht]{2,9}")) {
      return Optional.of(
          "To wait for those tosses, remember the last ones as digits, 1 for heads and 2 for tails:"
              + " 1: (last = "
              + word.replace('h', '1').replace('t', '2')
              + ") with last = mod(10*last + d2, 1"
              + "0".repeat(word.length())
              + ") from 0.");
    }
    return lookUp(ROLLS, word).or(() -> nearest(word, Words.STATE));
  }

  private static Optional<String> lookUp(Map<String, String> advice, String word) {
    return advice.keySet().stream().filter(word::matches).findAny().map(advice::get);
  }

  private static Optional<String> nearest(String word, List<String> known) {
    return Spelling.nearest(word, known).map(near -> "Did you mean '" + near + "'?");
  }

  private boolean isWrittenOut() {
    return game.title().equals(game.definition().spelled());
  }

  /** For a score that is added to a named game with choices. */
  static Optional<String> newAim(Definition named, Selection game) {
    Scoring added = game.definition().scoring();
    if (!named.chooses()
        || added.only(Reward.SCORE::equals).equals(named.scoring().only(Reward.SCORE::equals))) {
      return Optional.empty();
    }
    boolean alone = named.seatCount() == 1;
    String costing =
        game.wording().heading(game.valuesText()).replaceFirst("(?i) scoring\\b", " costing");
    String roll = Spelling.shorten(added.score().orElseThrow().toString());
    return Optional.of(
        "'%s' also changes what is played for: %s now plays for a %s mean of %s. To keep the game's own aim, write 'measuring %s as result' in its place."
                .formatted(
                    added.isCost() ? Words.COSTING : Words.SCORING,
                    alone ? "she" : "A",
                    added.isCost() ? "low" : "high",
                    roll,
                    roll)
            + (alone && !added.isCost() ? " To play for a low mean, write " + costing + "." : ""));
  }
}
