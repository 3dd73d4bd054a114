package org.msn.engine.internal.answer;

import java.util.Optional;
import org.msn.engine.Interval;
import org.msn.engine.Probability;
import org.msn.engine.Result;

/** A figure that is never negative, with the interval that its kind vouches for. The upper end may be infinite. */
public record Figure(Result.Kind kind, double value, double lower, double upper) {
    public static final Figure ZERO = exactly(0);

    public Figure {
        lower = Math.max(0, lower);
        upper = Math.max(lower, upper);
        value = Double.isFinite(value) ? Math.max(lower, Math.min(value, upper)) : lower;
    }

    public static Figure exactly(double value) {
        return new Figure(Result.Kind.EXACT, value, value, value);
    }

    /** Certain bounds, widened to allow for rounding, with their middle as the value. */
    public static Figure between(double lower, double upper, double roundingError) {
        return new Figure(
                Result.Kind.BOUNDS,
                (Math.max(0, lower) + upper) / 2,
                lower * (1 - roundingError),
                upper * (1 + roundingError));
    }

    public static Figure of(Result.Kind kind, Interval interval) {
        return new Figure(kind, interval.value(), interval.lower(), interval.upper());
    }

    public static Figure of(Result.Kind kind, Probability chance) {
        return new Figure(kind, chance.value(), chance.lower(), chance.upper());
    }

    /** What can be said of figures of two kinds together. */
    public static Result.Kind weaker(Result.Kind one, Result.Kind other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    /** The ends add up, which holds however two estimates depend on each other. */
    public Figure plus(Figure other) {
        return new Figure(weaker(kind, other.kind), value + other.value, lower + other.lower, upper + other.upper);
    }

    /** The other figure must be known not to exceed this one. */
    public Figure minus(Figure other) {
        return new Figure(weaker(kind, other.kind), value - other.value, lower - other.upper, upper - other.lower);
    }

    public Figure times(double factor) {
        return factor == 0 ? ZERO : new Figure(kind, value * factor, lower * factor, upper * factor);
    }

    /** Empty where the divisor is known to be 0, or too small to tell from that. */
    public Optional<Figure> over(Figure divisor) {
        return Optional.of(divisor)
                .filter(unused -> divisor.upper > 2 * Probability.SMALLEST)
                .map(unused -> new Figure(
                        weaker(kind, divisor.kind),
                        value / divisor.value,
                        lower / divisor.upper,
                        upper == 0 ? 0 : upper / divisor.lower));
    }

    /** This figure, cut to a range that it is known to lie in. */
    public Figure within(double least, double most) {
        return new Figure(kind, value, Math.min(most, Math.max(least, lower)), Math.max(least, Math.min(most, upper)));
    }

    public boolean isExact() {
        return kind == Result.Kind.EXACT;
    }

    public double width() {
        return upper - lower;
    }

    /** Tells whether the half-width is at most a share of the figure: for an estimate, that of its wider side. */
    public boolean isWithin(double precision) {
        return upper <= 2 * Probability.SMALLEST
                || (kind == Result.Kind.ESTIMATE
                        ? Math.max(upper - value, value - lower) <= precision * value
                        : width() / 2 <= precision * lower);
    }

    public Interval interval() {
        return new Interval(value, lower, upper);
    }
}
