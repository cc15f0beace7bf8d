package mmgame.internal.game.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import mmgame.internal.Reference;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.StateIndex;
import org.junit.jupiter.api.Test;

/** The numbering of states, and the memory of which are traps. */
class StatesTest {
  @Test
  void everyStateKeepsItsNumberAsTheIndexGrows() {
    StateIndex index = new StateIndex(3);
    for (int i = 0; i < 500; i++) {
      assertThat(index.find(new long[3])).isEqualTo(-1);
      assertThat(index.add(new long[] {i + 1, i % 7, -i})).isEqualTo(i);
    }
    for (int i = 0; i < 500; i++) {
      assertThat(index.find(new long[] {i + 1, i % 7, -i})).isEqualTo(i);
    }
  }

  @Test
  void aStateGetsTheSameVerdictWhenItIsAskedAgain() {
    GameModel<BigInteger> model =
        GameModel.of(
            Tallies.none(Reference.game("3: coin(1, (left - 1)/3)")), 20, new Cancellation());
    Traps traps = new Traps(model);
    long[] stuck = model.start();
    stuck[0] = 1;

    for (int i = 0; i < 2; i++) {
      assertThat(traps.holds(model.start())).isFalse();
      assertThat(traps.holds(stuck)).isTrue();
    }
  }
}
