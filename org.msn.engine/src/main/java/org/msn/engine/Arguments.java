package org.msn.engine;

/** The range checks that the API's classes share. */
final class Arguments {
    private Arguments() {}

    static void require(boolean condition, String complaint, Object culprit) {
        if (!condition) {
            throw new IllegalArgumentException(complaint + ": " + culprit);
        }
    }

    static long quantity(String what, long value) {
        require(value >= 0 && value <= Distribution.MAX_CAPACITY, what + " must lie between 0 and 10^15", value);
        return value;
    }

    static Rational probability(Rational value) {
        require(
                value.signum() >= 0 && value.compareTo(Rational.ONE) <= 0,
                "A probability must lie between 0 and 1",
                value);
        return value;
    }

    static Rational notNegative(String what, Rational value) {
        require(value.signum() >= 0, what + " must not be negative", value);
        return value;
    }

    static Rational amount(String what, Rational value) {
        require(
                value.signum() >= 0 && value.compareTo(Rational.of(Distribution.MAX_CAPACITY)) <= 0,
                what + " must lie between 0 and 10^15",
                value);
        return value;
    }

    static Rational positive(String what, Rational value) {
        require(value.signum() > 0, what + " must be above 0", value);
        return value;
    }
}
