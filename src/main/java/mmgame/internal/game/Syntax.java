package mmgame.internal.game;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/** A game as written: its seats, and its rules. */
record Syntax(
    List<SeatRule> written,
    boolean inTurns,
    boolean firstWins,
    Optional<Expression> lastRound,
    List<Named> shared,
    Optional<Expression> until,
    Scoring scoring) {
  /** These seats, under the paper's rules. */
  Syntax(List<SeatRule> written) {
    this(written, false, false, Optional.empty(), List.of(), Optional.empty(), Scoring.NONE);
  }

  /** The seats that have letters. In turns, each player has a seat of her own. */
  List<SeatRule> seats() {
    if (!inTurns) {
      return written;
    }
    List<SeatRule> seats = new ArrayList<>();
    for (SeatRule seat : written) {
      if (seat.count().rational().isEmpty()) {
        throw new BadInputException(
            "In turns each player has a letter, so the count before 'of' must be a number.");
      }
      long count = Numbers.whole(seat.count(), "number of players", 1);
      if (seats.size() + count > Game.MAX_SEATS) {
        throw new BadInputException("In turns, a game is limited to 26 players.");
      }
      seats.addAll(Collections.nCopies((int) count, seat.single()));
    }
    return seats;
  }

  boolean hits() {
    return written.get(0).hits();
  }

  /** Every roll of the game. */
  List<Expression> rolls() {
    List<Expression> rolls = new ArrayList<>();
    written.forEach(seat -> rolls.addAll(seat.rolls()));
    shared.forEach(named -> rolls.addAll(named.rolls()));
    rolls.addAll(afterSteps());
    return rolls;
  }

  /** The table's rolls that see the state after a step: the stop, and the rewards. */
  List<Expression> afterSteps() {
    return Stream.concat(until.stream(), scoring.rolls().stream()).toList();
  }

  /** The names that can change how the game goes, and not only what it scores. */
  Set<String> steering() {
    Deque<Expression> open = new ArrayDeque<>(counts());
    until.ifPresent(open::add);
    for (SeatRule seat : written) {
      open.add(seat.roll());
      seat.again().ifPresent(open::add);
    }
    Set<String> found = new HashSet<>();
    while (!open.isEmpty()) {
      for (String name : open.remove().names()) {
        if (found.add(Named.bare(name))) {
          named().stream()
              .filter(named -> named.name().equals(Named.bare(name)))
              .forEach(named -> open.addAll(named.rolls()));
        }
      }
    }
    return found;
  }

  /** The shared names, and then those of each seat. */
  List<Named> named() {
    return Stream.concat(shared.stream(), written.stream().flatMap(seat -> seat.names().stream()))
        .toList();
  }

  /** The starts, and the counts of players and of rounds. */
  List<Expression> counts() {
    return Stream.concat(
            written.stream().flatMap(seat -> Stream.of(seat.count(), seat.start())),
            lastRound.stream())
        .toList();
  }

  /** Whether a name stands for a parameter, and not for a named roll or the state of the game. */
  boolean isParameter(String name) {
    return Variable.named(name).isEmpty()
        && !name.contains(".")
        && named().stream().noneMatch(named -> named.name().equals(name));
  }

  /** The canonical text. It keys stored results and seeds the streams, so it must never change. */
  String text() {
    return written.stream()
            .map(SeatRule::toString)
            .collect(Collectors.joining(" " + Words.VS + " "))
        + (inTurns ? " " + Words.IN_TURNS : "")
        + (firstWins ? " " + Words.FIRST_WINS : "")
        + lastRound.map(last -> " " + Words.FOR + " " + last + " " + Words.ROUNDS).orElse("")
        + Named.text(Words.SHARING, shared)
        + until.map(test -> " " + Words.UNTIL + " " + test).orElse("")
        + scoring.score().map(score -> " " + scoreWord() + " " + score).orElse("");
  }

  String scoreWord() {
    return scoring.isCost() ? Words.COSTING : Words.SCORING;
  }
}
