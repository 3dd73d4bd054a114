package org.msn.dsl.internal.values;

import java.math.BigDecimal;
import java.math.MathContext;
import org.msn.engine.Rational;
import org.msn.engine.Real;

/** The value of an expression. */
public record Value(Real real) {
    private static final MathContext SHOWN = new MathContext(15);
    private static final int PLAIN_EXPONENTS = 15;

    public static Value exactly(Rational number) {
        return new Value(Real.of(number));
    }

    public Rational number() {
        return real.unrounded();
    }

    public Rational settled() {
        return real.settled();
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
        return show(number());
    }
}
