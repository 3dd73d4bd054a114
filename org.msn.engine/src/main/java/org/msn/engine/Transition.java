package org.msn.engine;

/**
 * One way in which a capacity changes.
 *
 * @param from the capacity before
 * @param to the capacity after
 * @param rate the changes in an hour, for as long as the capacity is that before
 * @see Distribution#markov
 */
public record Transition(long from, long to, Rational rate) {
    /**
     * Checks the numbers.
     *
     * @throws IllegalArgumentException if a capacity is out of range, the two are equal, or the rate is negative
     */
    public Transition {
        Arguments.quantity("A capacity", from);
        Arguments.quantity("A capacity", to);
        Arguments.require(from != to, "A transition must change the capacity", from);
        Arguments.notNegative("A rate", rate);
    }
}
