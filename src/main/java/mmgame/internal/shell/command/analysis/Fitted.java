package mmgame.internal.shell.command.analysis;

import java.util.List;
import mmgame.internal.store.results.Fits;

/** Fits, and the points that they were made to. */
record Fitted(Dataset data, List<Fits.Named> fits) {}
