package org.msn.engine.internal.average;

import org.msn.engine.Result;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.sample.SampleStatistics;

/** The sums of independent samples of the {@link Mean}s, each of which may be known only to lie in a range. */
public final class Tally {
    private static final int MEANS = Mean.values().length;

    private final double[] least = new double[MEANS];
    private final double[] most = new double[MEANS];
    private final double[] squares = new double[MEANS];
    private final double[] greatest = new double[MEANS];
    private long count;

    /** One sample, as it is put together. */
    public static final class Sample {
        private final double[] least = new double[MEANS];
        private final double[] most = new double[MEANS];

        void add(Mean mean, double low, double high) {
            least[mean.ordinal()] += low;
            most[mean.ordinal()] += high;
        }

        void add(Loss loss, double failsAnyway, double drift, double weight) {
            add(Mean.RELIABILITY, weight * loss.works, weight * loss.works);
            add(Mean.UNRELIABILITY, weight * loss.fails, weight * loss.fails);
            add(Mean.SHORTFALL, weight * loss.leastShort, weight * loss.mostShort);
            double frequency = weight * ((loss.fails - failsAnyway) * drift + loss.onsets);
            add(Mean.FREQUENCY, frequency, frequency);
        }

        /** A state that stayed undecided may come to anything. */
        void addUnknown(BoxMeans.Limits limits, double drift, double weight) {
            add(Mean.RELIABILITY, 0, weight * limits.probability());
            add(Mean.UNRELIABILITY, 0, weight * limits.probability());
            add(Mean.SHORTFALL, 0, weight * limits.shortfall());
            add(
                    Mean.FREQUENCY,
                    weight * limits.probability() * Math.min(0, drift),
                    weight * (limits.probability() * Math.max(0, drift) + limits.onsets()));
        }
    }

    public void add(Sample sample) {
        count++;
        for (int mean = 0; mean < MEANS; mean++) {
            double size = Math.max(Math.abs(sample.least[mean]), Math.abs(sample.most[mean]));
            least[mean] += sample.least[mean];
            most[mean] += sample.most[mean];
            squares[mean] += size * size;
            greatest[mean] = Math.max(greatest[mean], size);
        }
    }

    public long count() {
        return count;
    }

    double mean(Mean mean, boolean atMost) {
        return (atMost ? most : least)[mean.ordinal()] / count;
    }

    /**
     * The half-width of the 95% interval.
     *
     * @param unseen how large a sample may be that has not come up
     */
    double reach(Mean mean, double unseen) {
        double size = Math.max(Math.abs(mean(mean, false)), Math.abs(mean(mean, true)));
        double variance = Math.max(0, squares[mean.ordinal()] / count - size * size);
        return SampleStatistics.reach(variance, Math.max(unseen, greatest[mean.ordinal()]), count);
    }

    /** The estimate of some multiple of a mean, on top of a part that is known to lie in a range. */
    public Figure estimate(Mean mean, double unseen, double multiple, double leastKnown, double mostKnown) {
        double low = leastKnown + multiple * mean(mean, false);
        double high = mostKnown + multiple * mean(mean, true);
        double reach = multiple * reach(mean, unseen);
        return new Figure(Result.Kind.ESTIMATE, (low + high) / 2, low - reach, high + reach);
    }
}
