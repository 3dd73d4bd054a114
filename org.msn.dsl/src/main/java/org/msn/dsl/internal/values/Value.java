package org.msn.dsl.internal.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.msn.engine.Rational;

/**
 * The value of an expression.
 *
 * @param approximate whether something irrational went into it, which is then right to about 60 digits
 */
public record Value(Rational number, boolean approximate) {
    private static final BigInteger SETTLED_SCALE = BigInteger.TEN.pow(40);
    private static final MathContext SHOWN = new MathContext(15);
    private static final int PLAIN_EXPONENTS = 15;

    public static Value exactly(Rational number) {
        return new Value(number, false);
    }

    /**
     * The number to use for a floor, a ceiling or any other decision that the last digit could tip. An approximation is
     * rounded to 40 places, which makes {@code log(8) / log(2)} exactly 3.
     */
    public Rational settled() {
        if (!approximate) {
            return number;
        }
        Rational scaled =
                number.times(Rational.of(SETTLED_SCALE, BigInteger.ONE)).plus(Rational.of(1, 2));
        return Rational.of(scaled.floor(), SETTLED_SCALE);
    }

    /** A number as a modeller would write it, to 15 digits. */
    public static String show(Rational number) {
        BigDecimal decimal = number.isWhole() && number.numerator().bitLength() < Long.SIZE
                ? new BigDecimal(number.numerator())
                : number.toDecimal(SHOWN).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -6 && exponent <= PLAIN_EXPONENTS
                ? decimal.toPlainString()
                : decimal.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    @Override
    public String toString() {
        return show(number);
    }
}
