package mmgame.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import mmgame.internal.RandomGames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A game's canonical text keys its stored rows and seeds its streams, so it must never change. */
class CanonicalTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "I1: coin(1) vs I2: coin(1)|i1: coin(1) vs i2: coin(1)",
        "2 OF 10 : Coin( 1 , 0.5 )|2 of 10: coin(1)",
        "1 of 3: coin(1,1/2) vs 1e3: die(6)|3: coin(1) vs 1000: die(6)",
        "n of 2*k+1: coin(d, p^2) + die(d4) + faces(0, 1, k-1)|n of 2*k+1:"
            + " coin(d,p^2)+die(d4)+faces(0,1,k-1)",
        "3: coin(1, 1/3) vs 3: coin(2, 0.30)|3: coin(1,1/3) vs 3: coin(2,0.3)",
        "2 of 5: coin(1, 1-exp(-λ*(eaten+1)))|2 of 5: coin(1,1-exp(-lambda*(eaten+1)))",
        "2 of 5: coin(1, left/(I+1))|2 of 5: coin(1,left/(i+1))",
        "2 of 100_000: coin(1, 1e-9)|2 of 100000: coin(1,1e-9)",
        "2 of 3: coin(1, min(1, p, left/3))|2 of 3: coin(1,min(min(1,p),left/3))",
        "2 of 3: coin(1, (p**2)**r / -(-2))|2 of 3: coin(1,(p^2)^r/2)",
        "2 of 3: coin(1, p-(r-s)*(1/3))|2 of 3: coin(1,p-(r-s)*(1/3))",
        "2 of 3: coin(1, p*-1/2 + 2^-r)|2 of 3: coin(1,p*(-1)/2+2^(-r))",
        "2 of 3: coin(1, sqrt(2)/2) + coin(2, sqrt(1/4))|2 of 3: coin(1,sqrt(2)/2)+coin(2)",
        "(a+b) of (c): die((2+4))|a+b of c: die(6)",
        "hits: coin(first) vs sharing: coin(times, map) + die(other)|hits: coin(first) vs sharing:"
            + " coin(times,map)+die(other)",
        "d6: coin(d1, d20/20) vs floor: faces(mod, abs, beats)|d6: coin(d1,d20/20) vs floor:"
            + " faces(mod,abs,beats)",
        "2 of turns: coin(hold, explode) + coin(rounds1, highest*lowest)|2 of turns:"
            + " coin(hold,explode)+coin(rounds1,highest*lowest)",
        "2 of 3: faces(1, 1, 2*3)|2 of 3: faces(1,1,6)",
        "2 of hits: coin(wins)|2 of hits: coin(wins)"
      })
  void typedGamesKeepTheTextOfTheFirstRelease(String typed, String canonical) {
    assertThat(Definition.parse(typed).text()).isEqualTo(canonical);
    assertThat(Definition.parse(canonical).text()).isEqualTo(canonical);
  }

  @Test
  void theTextReadsBackAsTheSameGame() {
    RandomGames random = new RandomGames(1);
    for (int i = 0; i < 500; i++) {
      Definition typed = Definition.parse(random.game(2 + i % 3, 99, true));
      Definition again = Definition.parse(typed.text());

      assertThat(again.text()).isEqualTo(typed.text());
      assertThat(again.bind(Map.of())).isEqualTo(typed.bind(Map.of()));
    }
  }
}
