package mmgame.internal.exact;

import java.util.List;

/**
 * The law of the round T in which one player runs out, less its negligible tails.
 *
 * @param chances P(T = first), P(T = first + 1) and so on
 * @param never P(T = ∞)
 * @param dropped bounds the mass that was left out
 * @param roundings bounds the relative error of each chance
 */
record Lifetime<T>(long first, List<T> chances, T never, T dropped, double roundings) {
  long last() {
    return first + chances.size() - 1;
  }
}
