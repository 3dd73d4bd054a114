package org.msn.engine;

/**
 * A figure of a report, with how well it is known. The report's {@link Result.Kind} says what the ends mean. Those of
 * an exact figure equal its value.
 *
 * @param value the best single number, which is finite and lies between the ends
 * @param lower the least that the figure may be
 * @param upper the greatest that it may be, or {@link Double#POSITIVE_INFINITY} if no limit is known, as for a ratio
 *     whose denominator may be 0
 */
public record Interval(double value, double lower, double upper) {

    /** Returns a figure that is known exactly. */
    public static Interval exactly(double value) {
        return new Interval(value, value, value);
    }
}
