package org.msn.dsl.internal.values;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.Limits;
import org.msn.dsl.internal.problems.Message;
import org.msn.engine.Rational;

/**
 * The operations of the language at one place in a model. They are exact wherever the result is rational and not huge.
 */
final class Arithmetic {
    private static final MathContext DIGITS = new MathContext(60);

    /** A fraction whose two parts are both longer than this is rounded, so that no short text can take long. */
    private static final int MOST_BITS = 40_000;

    /** Near 0, {@code exp} gets up to this many more digits, so that {@code 1 - exp(-x)} has its share of them. */
    private static final int MOST_EXTRA_DIGITS = 320;

    private static final int HIGHEST_EXACT_ROOT = 1_000;
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    private final EObject place;

    Arithmetic(EObject place) {
        this.place = place;
    }

    Value literal(String digits, boolean percent) {
        if (digits.length() > Limits.DIGITS) {
            throw ModelFault.at(place, Message.TOO_MANY_DIGITS, Limits.DIGITS);
        }
        try {
            BigDecimal decimal = new BigDecimal(digits).scaleByPowerOfTen(percent ? -2 : 0);
            requireWithinReach(decimal.signum() == 0 ? 0 : (double) decimal.precision() - decimal.scale() - 1);
            return Value.exactly(decimal.signum() == 0 ? Rational.ZERO : Rational.of(decimal));
        } catch (NumberFormatException | ArithmeticException e) {
            throw outOfReach();
        }
    }

    Value apply(String operator, Value left, Value right) {
        if (operator.equals("/") && right.number().signum() == 0) {
            throw ModelFault.at(place, Message.DIVISION_BY_ZERO);
        }
        Rational result =
                switch (operator) {
                    case "+" -> left.number().plus(right.number());
                    case "-" -> left.number().minus(right.number());
                    case "*" -> left.number().times(right.number());
                    case "/" -> left.number().dividedBy(right.number());
                    default -> throw new IllegalArgumentException(operator);
                };
        return bounded(result, left.approximate() || right.approximate());
    }

    Value power(Value base, Value exponent) {
        Rational power = exponent.settled().isWhole() && exponent.settled().signum() != 0
                ? exponent.settled()
                : exponent.number();
        int sign = base.number().signum();
        if (sign == 0 && power.signum() < 0) {
            throw ModelFault.at(place, Message.DIVISION_BY_ZERO);
        }
        if (sign == 0 || power.signum() == 0) {
            return Value.exactly(power.signum() == 0 ? Rational.ONE : Rational.ZERO);
        }
        if (sign < 0 && !power.isWhole()) {
            throw ModelFault.at(
                    place, Message.UNDEFINED, "A root or a fractional power", "a negative number such as " + base);
        }
        Rational size = base.number().times(Rational.of(sign));
        boolean approximate = base.approximate() || exponent.approximate();
        Value result = exactPower(size, power)
                .map(exact -> bounded(exact, approximate))
                .orElseGet(() -> exp(apply("*", log(Value.exactly(size)), Value.exactly(power))));
        return sign < 0 && power.numerator().testBit(0) ? negate(result) : result;
    }

    private static Optional<Rational> exactPower(Rational base, Rational power) {
        BigInteger times = power.numerator().abs();
        int bits = Math.max(base.numerator().bitLength(), base.denominator().bitLength());
        if (times.multiply(BigInteger.valueOf(bits)).compareTo(BigInteger.valueOf(MOST_BITS)) > 0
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

    Value exp(Value power) {
        if (power.number().signum() == 0) {
            return new Value(Rational.ONE, power.approximate());
        }
        requireWithinReach(power.number().toDouble() / Math.log(10));
        int leadingZeros = (int) Math.max(0, -digitsBeforePoint(power.number()));
        if (leadingZeros > MOST_EXTRA_DIGITS) {
            return bounded(Rational.ONE.plus(power.number()), true);
        }
        MathContext digits = new MathContext(DIGITS.getPrecision() + leadingZeros);
        return bounded(Rational.of(BigDecimalMath.exp(power.number().toDecimal(digits), digits)), true);
    }

    Value log(Value value) {
        if (value.number().signum() <= 0) {
            throw ModelFault.at(place, Message.UNDEFINED, "The logarithm", value);
        }
        Rational aboveOne = value.number().minus(Rational.ONE);
        int leadingZeros = (int) Math.max(0, -digitsBeforePoint(aboveOne));
        if (aboveOne.signum() == 0 || leadingZeros > DIGITS.getPrecision()) {
            return new Value(aboveOne, value.approximate() || aboveOne.signum() != 0);
        }
        MathContext digits = new MathContext(DIGITS.getPrecision() + leadingZeros);
        return bounded(Rational.of(BigDecimalMath.log(value.number().toDecimal(digits), digits)), true);
    }

    static Value negate(Value value) {
        return new Value(Rational.ZERO.minus(value.number()), value.approximate());
    }

    private Value bounded(Rational number, boolean approximate) {
        requireWithinReach(digitsBeforePoint(number));
        boolean tooLong =
                Math.min(number.numerator().bitLength(), number.denominator().bitLength()) > MOST_BITS;
        return tooLong ? new Value(Rational.of(number.toDecimal(DIGITS)), true) : new Value(number, approximate);
    }

    private static double digitsBeforePoint(Rational number) {
        return (number.numerator().bitLength() - number.denominator().bitLength()) / BITS_PER_DIGIT;
    }

    private void requireWithinReach(double exponent) {
        if (Math.abs(exponent) > Limits.EXPONENT + 0.5) {
            throw outOfReach();
        }
    }

    private ModelFault outOfReach() {
        return ModelFault.at(place, Message.NUMBER_OUT_OF_REACH, Limits.EXPONENT);
    }
}
