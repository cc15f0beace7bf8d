package mmgame.internal.table;

import java.io.PrintWriter;
import java.util.List;
import mmgame.internal.fault.Cancellation;

/** Writes a table in one format. */
public interface TableWriter {
  /** Writes the table, and returns notes on what had to be left out. */
  List<String> write(Table table, PrintWriter out, Cancellation cancellation);
}
