package org.msn.engine;

import java.util.List;

/**
 * The distribution of the greatest amount that can be delivered, as far as it is known.
 *
 * @param kind what the intervals mean. It can differ from that of the reliability.
 * @param mean the expected greatest amount
 * @param quantiles the amounts that can be delivered with a probability of 50%, 90%, 99% and 99.9%
 * @param points in rising order. An exact curve has one for each amount above 0 that can be the greatest, and any
 *     other amount is as likely as the next of those. Any other curve has one for each amount that was met with, and
 *     between two of them the probability lies between theirs.
 */
public record ThroughputCurve(Result.Kind kind, Interval mean, List<Quantile> quantiles, List<Point> points) {
    /** Keeps a copy of the lists. */
    public ThroughputCurve {
        quantiles = List.copyOf(quantiles);
        points = List.copyOf(points);
    }

    /**
     * The greatest amount that can be delivered with at least some probability.
     *
     * @param probability that probability
     * @param amount that amount
     */
    public record Quantile(double probability, Interval amount) {}

    /**
     * The reliability for one amount.
     *
     * @param amount above 0, and whole unless the amounts are continuous
     * @param atLeast the probability that at least so much can be delivered
     */
    public record Point(Rational amount, Probability atLeast) {}
}
