package org.msn.engine.internal.importance;

import java.util.stream.Stream;
import org.msn.engine.Interval;

/** The mean of independent samples that are never negative and mostly 0, with its 95% interval. */
final class WeightedMean {
    /** The square of the normal distribution's 97.5% quantile. */
    private static final double Z2 = 3.841458820694124;

    private double sum;
    private double sumOfSquares;
    private double greatest;
    private double doubtful;
    private double current;

    static WeightedMean[] array(int size) {
        return Stream.generate(WeightedMean::new).limit(size).toArray(WeightedMean[]::new);
    }

    /** Adds to the current sample. */
    void add(double part) {
        current += part;
    }

    /** Adds a whole sample that is either this much or 0. It counts for the upper end alone. */
    void addDoubtful(double sample) {
        doubtful += sample;
        sumOfSquares += sample * sample;
    }

    /** Ends the current sample. One that is 0 need not be ended. */
    void endSample() {
        sum += current;
        sumOfSquares += current * current;
        greatest = Math.max(greatest, current);
        current = 0;
    }

    double mean(long count) {
        return sum / count;
    }

    /**
     * As in Wilson's interval, the upper end is the greatest mean that is plausible if all that is missing lay in
     * samples of some size. The lower end allows likewise for a mean so near the greatest sample that few fall short.
     *
     * @param unseen the size that samples may have of a kind that has not been met
     */
    Interval interval(long count, double unseen, double scale) {
        double least = sum / count;
        double most = (sum + doubtful) / count;
        double spread = Math.sqrt(Z2 * Math.max(0, sumOfSquares / count - least * least) / count);
        return new Interval(
                scale * (least + most) / 2,
                scale * Math.max(0, least - reach(spread, least, count)),
                scale * (most + reach(spread, Math.max(greatest, unseen), count)));
    }

    /** Solves d² = spread² + z² size d / n for d. */
    private static double reach(double spread, double size, long count) {
        double half = Z2 * size / count / 2;
        return half + StrictMath.hypot(half, spread);
    }
}
