package mmgame.internal.simulate.totals;

/** Why a sample may say little about the mean of a reward. */
public enum ScoreDoubt {
  NO_SPREAD(
      "Every game had the same %s, so there is no interval: a rare game could move the mean by"
          + " any amount. Use more trials, or exact."),
  FEW_GAMES(
      "A few games make much of the %s's spread, so the mean may be far off, even outside its"
          + " interval. Use more trials, or exact.");

  private final String warning;

  ScoreDoubt(String warning) {
    this.warning = warning;
  }

  public String warning(String reward) {
    return warning.formatted(reward);
  }
}
