package mmgame.internal.exact.joint;

import java.util.BitSet;
import java.util.stream.IntStream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Seating;

/**
 * What can be told of a whole chain without numbers: its components, and the endings that each can
 * reach. The results of a chain are columns: the tie, shared, unfinished, a win for each seat, and
 * last the mean length.
 */
public final class ChainShape {
  /** The bit of the wins that have no column: those of a seat's players after the first. */
  private static final int OTHER_WINS = 1 << 30;

  final MarkovChain chain;
  final Components components;
  final int roundsColumn;

  private final int[] columnOfEnding;

  /** For each component, a bit for each column that can be above 0. */
  private final int[] reached;

  private final BitSet closed = new BitSet();

  public ChainShape(MarkovChain chain, Cancellation cancellation) {
    chain.explore();
    this.chain = chain;
    this.components = new Components(chain, cancellation);
    Seating seating = chain.seating();
    roundsColumn = Ending.count(seating.game().seats().size());
    columnOfEnding =
        IntStream.range(0, Ending.count(seating.players()))
            .map(
                ending -> {
                  int winner = Ending.winner(ending);
                  return winner < 0
                      ? ending
                      : seating.firstAt(seating.seatOf(winner)) == winner
                          ? Ending.win(seating.seatOf(winner))
                          : -1;
                })
            .toArray();
    reached = new int[components.count()];
    for (int component = 0; component < reached.length; component++) {
      for (int place = components.start(component); place < components.end(component); place++) {
        int state = components.state(place);
        for (int way = chain.step(state).size() - 1; way >= 0; way--) {
          int target = chain.target(state, way);
          reached[component] |=
              target >= 0
                  ? reached[components.of(target)]
                  : column(target) < 0 ? OTHER_WINS : 1 << column(target);
        }
      }
      // A component with no way out goes round for ever.
      closed.set(component, reached[component] == 0);
      reached[component] = reached[component] == 0 ? 1 << Ending.UNFINISHED : reached[component];
    }
  }

  public MarkovChain chain() {
    return chain;
  }

  /** The column of the ending that an edge leads to, or -1. */
  int column(int target) {
    return columnOfEnding[-1 - target];
  }

  boolean isClosed(int component) {
    return closed.get(component);
  }

  /** Whether a column can be above 0 from a state. */
  public boolean reaches(int state, int column) {
    return column == roundsColumn || (reached[components.of(state)] >> column & 1) != 0;
  }

  /** Whether the game can never end from a state. */
  public boolean isTrap(int state) {
    return reached[components.of(state)] == 1 << Ending.UNFINISHED;
  }

  public boolean isAcyclic() {
    return components.count() == chain.size();
  }
}
