package org.msn.engine.internal.sample;

import org.msn.engine.Probability;

/** The sums of independent samples, and the 95% interval that they give. */
public final class SampleStatistics {
    /** The square of the normal distribution's 97.5% quantile. */
    private static final double Z2 = 3.841458820694124;

    private long count;
    private double sum;
    private double sumOfSquares;
    private double greatest;

    void add(double sample) {
        count++;
        sum += sample;
        sumOfSquares += sample * sample;
        greatest = Math.max(greatest, sample);
    }

    void add(SampleStatistics other) {
        count += other.count;
        sum += other.sum;
        sumOfSquares += other.sumOfSquares;
        greatest = Math.max(greatest, other.greatest);
    }

    long count() {
        return count;
    }

    double sum() {
        return sum;
    }

    /** Wilson's interval, for samples that are 0 or 1. It has a width even if all are the same. */
    Probability ofShare() {
        return wilson(sum, count);
    }

    /**
     * The interval of a share of samples whose number is known only to lie between two. Half a sample either way is the
     * correction for continuity. Without it, stopping early would miss too often.
     */
    public static Probability share(double fewest, double most, long count) {
        return new Probability(
                (fewest + most) / 2 / count,
                wilson(Math.max(0, fewest - 0.5), count).lower(),
                wilson(Math.min((double) count, most + 0.5), count).upper());
    }

    static Probability wilson(double sum, long count) {
        double share = sum / count;
        double centre = (sum + Z2 / 2) / (count + Z2);
        double reach = Math.sqrt(Z2 * (sum * (1 - share) + Z2 / 4)) / (count + Z2);
        return new Probability(
                share, Math.max(0, Math.min(share, centre - reach)), Math.min(1, Math.max(share, centre + reach)));
    }

    /**
     * The interval for weighted samples, of which some must be above 0.
     *
     * <p>Their variance shows only the ways to fail that have been met. One of probability p that has not would give
     * samples of about p^(1 - power), and p is at most the unreliability. As in Wilson's interval, the upper end is the
     * greatest mean that is still plausible if all that is missing from it lay in samples of that size.
     */
    Probability ofWeights(double logScale, double hottestPower) {
        double mean = sum / count;
        double variance = Math.max(0, sumOfSquares / count - mean * mean);
        double unseen = Math.max(greatest, unseenWeight(mean, logScale, hottestPower));
        double above = reach(variance, unseen, count);
        double below = Math.min(mean, Math.sqrt(Z2 * variance / count));
        return new Probability(scaled(mean, logScale), scaled(mean - below, logScale), scaled(mean + above, logScale));
    }

    static double unseenWeight(double mean, double logScale, double hottestPower) {
        return mean * StrictMath.exp(-hottestPower * (StrictMath.log(mean) + logScale));
    }

    /** Solves n d² = z² (variance + unseen d) for d. */
    public static double reach(double variance, double unseen, long count) {
        double half = Z2 * unseen / count / 2;
        return half + StrictMath.hypot(half, Math.sqrt(Z2 * variance / count));
    }

    private static double scaled(double value, double logScale) {
        return Math.min(1, StrictMath.exp(StrictMath.log(value) + logScale));
    }
}
