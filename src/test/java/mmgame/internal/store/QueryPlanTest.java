package mmgame.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import mmgame.internal.store.db.DatabaseFile;
import mmgame.internal.store.sql.QueryPlan;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a large store, queries that are rewritten give the rows that H2 gives for the typed text. */
class QueryPlanTest {
  @TempDir static Path folder;
  private static Storage store;

  @BeforeAll
  static void fill() {
    store = Stores.open(DatabaseFile.named(folder.resolve("db")));
    Stores.solve(store, "game3 I1=1..12 I2=1..12 d1=1..12 d2=1..12");
    Stores.solve(store, "evolving I=1,2,inf lambda=0.5,1");
    Stores.execute(store, "create table my.pairs as select 3 as i1, 0.5 as tie");
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "narrow|select d1, avg(tie) from game3 group by d1",
        "narrow|select count(*), sum(tie * 2) from GAME3 where kind = 'exact'",
        "narrow|select g.i1, g.\"TIE_FRACTION\" from game3 g join evolving as e on e.i1 = g.i2"
            + " where d1 = 2 and d2 = 3 and lambda = 1 order by 1, 2",
        "narrow|select game3.tie from game3 where i1 = 1 and i2 = 2 and d1 = 3 and d2 = 4 -- from"
            + " evolving",
        "narrow|select game, count(*), min(parameters), max(version) from results group by game",
        "narrow|select count(*) from game3 join my.pairs using (i1)",
        "narrow|select (select max(rounds) from game3) as most, 'from game3'",
        "top|select i1, i2, d1, d2, tie from game3 order by tie, 1, i2 desc, d1, d2 limit 3",
        "top|select i1, i2 from game3 order by abs(win_a - 0.4), d1, d2, i1, i2 fetch first 7 rows"
            + " only",
        "top|select -tie as tie from game3 order by tie limit 2;",
        "top|select i1, lambda from evolving order by i1 desc, lambda limit 5",
        "top|select * from evolving order by i1, lambda desc limit 3",
        "top|select d1 from game3 group by d1 order by sum(rounds) limit 2",
        "narrow|select -tie tie from game3 order by tie + 1 limit 2",
        "narrow|select distinct d1 from game3 order by d1 desc limit 2",
        "narrow|select tie_fraction from game3 order by tie_fraction limit 2",
        "narrow|select d1 from game3 order by d1 limit 2 offset 2000",
        "typed|select count(*) from (select distinct * from evolving)",
        "typed|select count(*) from game3 natural join my.pairs",
        "typed|select count(*) from (with game3 as (select 1) select 2 from game3)",
        "typed|select count(*) from public.evolving",
      })
  void theRowsAreTheSame(String expected, String query) throws SQLException {
    QueryPlan plan = store.userSql().plan(query);
    // H2 runs what follows a WITH as it is typed.
    List<String> typed = Stores.rows(store, "with unused as (select 1) " + query);

    assertThat(plan.top().isPresent() ? "top" : plan.text().equals(query) ? "typed" : "narrow")
        .isEqualTo(expected);
    assertThat(Stores.rows(store, query)).isNotEmpty().isEqualTo(typed);
  }

  @Test
  void aMistakeIsReportedInTheTypedText() {
    assertThatThrownBy(() -> Stores.rows(store, "select tei from game3 order by 1 limit 1"))
        .hasMessageContaining("Did you mean tie?");
  }
}
