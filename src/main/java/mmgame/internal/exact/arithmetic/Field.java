package mmgame.internal.exact.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mmgame.internal.number.Arithmetic;

/** The numbers that the general solvers work in: fractions or decimals, with no subtraction. */
public interface Field<T> extends Arithmetic<T> {
  /** An array of numbers, which starts as zeros. */
  interface Cells<T> {
    T get(int index);

    void set(int index, T value);

    /** Adds a multiple of the entry {@code from} to the entry {@code to}. */
    default void addMultiple(Arithmetic<T> numbers, int to, T factor, int from) {
      addProduct(numbers, to, factor, get(from));
    }

    default void scale(Arithmetic<T> numbers, int index, T factor) {
      set(index, numbers.times(get(index), factor));
    }

    /** Adds a product to an entry. Doubles do all three without making an object. */
    default void addProduct(Arithmetic<T> numbers, int index, T a, T b) {
      set(index, numbers.plus(get(index), numbers.times(a, b)));
    }

    /** An array for numbers of any kind. */
    static <T> Cells<T> listed(Arithmetic<T> numbers) {
      List<T> values = new ArrayList<>();
      T zero = numbers.of(0);
      return new Cells<>() {
        @Override
        public T get(int index) {
          return index < values.size() ? values.get(index) : zero;
        }

        @Override
        public void set(int index, T value) {
          if (index >= values.size()) {
            values.addAll(Collections.nCopies(index + 1 - values.size(), zero));
          }
          values.set(index, value);
        }
      };
    }
  }

  T ratio(BigInteger numerator, BigInteger denominator);

  /** The cost of a product and a sum of numbers like this one. */
  double cost(T value);

  /** The value, or 0 if it is too small to matter beside any chance that is reported. */
  default T flush(T value) {
    return value;
  }

  /** An array that grows as it is written. Its expected length only saves copying. */
  default Cells<T> cells(int expected) {
    return Cells.listed(this);
  }
}
