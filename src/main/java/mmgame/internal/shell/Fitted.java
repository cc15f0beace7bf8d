package mmgame.internal.shell;

import java.util.List;
import mmgame.internal.store.Fits;

/** Fits, and the points that they were made to. */
record Fitted(Dataset data, List<Fits.Named> fits) {}
