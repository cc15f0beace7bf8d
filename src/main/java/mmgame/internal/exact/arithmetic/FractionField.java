package mmgame.internal.exact.arithmetic;

import mmgame.internal.number.Rational;

/** Exact numbers, which end as fractions in lowest terms. */
public interface FractionField<T> extends Field<T> {
  Rational toRational(T value);
}
