package org.msn.engine;

import java.math.BigInteger;
import java.util.Optional;

/** Powers of fractions that are fractions again. */
final class Roots {
    private static final int HIGHEST_EXACT_ROOT = 1_000;

    private Roots() {}

    /** A power of a positive number, unless it is irrational or longer than so many bits. */
    static Optional<Rational> exactPower(Rational base, Rational power, int mostBits) {
        BigInteger times = power.numerator().abs();
        int bits = Math.max(base.numerator().bitLength(), base.denominator().bitLength());
        if (times.multiply(BigInteger.valueOf(bits)).compareTo(BigInteger.valueOf(mostBits)) > 0
                || power.denominator().compareTo(BigInteger.valueOf(HIGHEST_EXACT_ROOT)) > 0) {
            return Optional.empty();
        }
        int degree = power.denominator().intValueExact();
        return root(base.numerator(), degree)
                .flatMap(top -> root(base.denominator(), degree)
                        .map(bottom -> Rational.of(top.pow(times.intValueExact()), bottom.pow(times.intValueExact()))))
                .map(result -> power.signum() < 0 ? Rational.ONE.dividedBy(result) : result);
    }

    /** The whole root of a positive number, if it has one, by Newton's method from above. */
    private static Optional<BigInteger> root(BigInteger number, int degree) {
        BigInteger guess = BigInteger.ONE.shiftLeft(number.bitLength() / degree + 1);
        while (true) {
            BigInteger better = guess.multiply(BigInteger.valueOf(degree - 1L))
                    .add(number.divide(guess.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (better.compareTo(guess) >= 0) {
                return Optional.of(guess).filter(root -> root.pow(degree).equals(number));
            }
            guess = better;
        }
    }
}
