package mmgame.internal.exact.chain;

/** States that are numbered from 0, and the edges from each. */
public interface Graph {
  int size();

  /** How many edges lead from a state. */
  int degree(int state);

  /** Where an edge leads: to a state's number, or to a number below 0 where the game ends. */
  int target(int state, int edge);
}
