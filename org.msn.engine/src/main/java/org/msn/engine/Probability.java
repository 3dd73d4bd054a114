package org.msn.engine;

import java.util.List;

/**
 * A probability, with the interval that its {@linkplain Result.Kind kind of result} vouches for.
 *
 * <p>The three numbers of an exact result are equal, with one exception: doubles run out of digits below {@link
 * #SMALLEST}, so a probability that is smaller, yet not 0, has the interval from 0 to {@code SMALLEST}.
 *
 * @param value the number to quote
 * @param lower the lower end of the interval
 * @param upper the upper end of the interval
 */
public record Probability(double value, double lower, double upper) {
    /** The least probability that is computed to full precision. */
    public static final double SMALLEST = 1e-300;

    /**
     * Checks that the numbers are in order, between 0 and 1.
     *
     * @throws IllegalArgumentException if they are not
     */
    public Probability {
        Arguments.require(
                0 <= lower && lower <= value && value <= upper && upper <= 1,
                "Expected 0 <= lower <= value <= upper <= 1",
                List.of(lower, value, upper));
    }
}
