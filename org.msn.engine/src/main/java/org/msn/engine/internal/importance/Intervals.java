package org.msn.engine.internal.importance;

import org.msn.engine.Interval;
import org.msn.engine.Probability;
import org.msn.engine.internal.answer.Bounds;

/** Interval arithmetic on figures that are never negative, rounded outwards. */
final class Intervals {
    static final Interval ZERO = Interval.exactly(0);
    static final Interval ONE = Interval.exactly(1);
    static final Interval ANY_PROBABILITY = between(0, 1);

    /** Far more than a sum of positive terms loses in rounding, for any network that fits into memory. */
    private static final double ROUNDING_ERROR = 1e-10;

    private Intervals() {}

    /** The value is the middle, if there is one. */
    static Interval between(double lower, double upper) {
        return new Interval(Double.isFinite(upper) ? lower + (upper - lower) / 2 : lower, lower, upper);
    }

    static Interval unreliability(Bounds bounds) {
        return widened(between(bounds.fails(), bounds.fails() + bounds.open()));
    }

    /** Allows for rounding and underflow in the sums that gave a probability. */
    static Interval widened(Interval sum) {
        return around(
                sum.value(),
                sum.lower() < Probability.SMALLEST ? 0 : Math.min(1, sum.lower()) * (1 - ROUNDING_ERROR),
                Math.min(1, sum.upper() * (1 + ROUNDING_ERROR) + Probability.SMALLEST));
    }

    /** Tells whether a probability is 0, or too small to tell from that. */
    static boolean isZero(Interval probability) {
        return probability.upper() <= 2 * Probability.SMALLEST;
    }

    static double width(Interval figure) {
        return figure.upper() - figure.lower();
    }

    static Interval plus(Interval one, Interval other) {
        return other.upper() == 0
                ? one
                : outwards(one.value() + other.value(), one.lower() + other.lower(), one.upper() + other.upper());
    }

    /** The second figure must be known not to exceed the first. */
    static Interval minus(Interval one, Interval other) {
        return other.upper() == 0
                ? one
                : outwards(one.value() - other.value(), one.lower() - other.upper(), one.upper() - other.lower());
    }

    static Interval times(Interval one, Interval other) {
        return one.upper() == 0 || other.upper() == 0
                ? ZERO
                : outwards(one.value() * other.value(), one.lower() * other.lower(), one.upper() * other.upper());
    }

    /** There is no upper end if the divisor may be 0. */
    static Interval over(Interval one, Interval other) {
        if (other.upper() == 0) {
            return between(0, Double.POSITIVE_INFINITY);
        }
        return one.upper() == 0
                ? ZERO
                : outwards(
                        one.value() / other.value(),
                        Math.min(Double.MAX_VALUE, one.lower() / other.upper()),
                        one.upper() / other.lower());
    }

    /**
     * What two intervals of one figure say together, with the value of the narrower. They can fail to meet only if an
     * estimate has missed, and then the first stands.
     */
    static Interval meet(Interval first, Interval second) {
        double lower = Math.max(first.lower(), second.lower());
        double upper = Math.min(first.upper(), second.upper());
        return lower <= upper ? around((width(second) < width(first) ? second : first).value(), lower, upper) : first;
    }

    private static Interval outwards(double value, double lower, double upper) {
        return around(value, Math.max(0, Math.nextDown(lower)), Math.max(0, Math.nextUp(upper)));
    }

    private static Interval around(double value, double lower, double upper) {
        return new Interval(Double.isFinite(value) ? Math.max(lower, Math.min(value, upper)) : lower, lower, upper);
    }
}
