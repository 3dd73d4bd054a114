package org.msn.engine.internal.average;

import java.util.EnumMap;
import java.util.Map;
import org.msn.engine.Result;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.sample.SampleStatistics;

/** The sums of independent samples of the {@link Mean}s, each of which may be known only to lie in a range. */
public final class Tally {
    private final Map<Mean, Sums> sums = new EnumMap<>(Mean.class);
    private long count;

    private static final class Sums {
        private double least;
        private double most;
        private double squares;
        private double greatest;

        /** The products with the unreliability of the same sample. */
        private double products;
    }

    /** One sample, as it is put together. */
    public static final class Sample {
        private final Map<Mean, Sums> parts = new EnumMap<>(Mean.class);

        void add(Mean mean, double low, double high) {
            Sums part = of(mean, parts);
            part.least += low;
            part.most += high;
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

    private static Sums of(Mean mean, Map<Mean, Sums> all) {
        return all.computeIfAbsent(mean, unused -> new Sums());
    }

    public void add(Sample sample) {
        count++;
        double fails = of(Mean.UNRELIABILITY, sample.parts).most;
        sample.parts.forEach((mean, part) -> {
            double size = Math.max(Math.abs(part.least), Math.abs(part.most));
            Sums all = of(mean, sums);
            all.least += part.least;
            all.most += part.most;
            all.squares += size * size;
            all.products += size * Math.signum(part.most) * fails;
            all.greatest = Math.max(all.greatest, size);
        });
    }

    public long count() {
        return count;
    }

    double mean(Mean mean, boolean atMost) {
        return (atMost ? of(mean, sums).most : of(mean, sums).least) / count;
    }

    /**
     * The half-width of the 95% interval.
     *
     * @param unseen how large a sample may be that has not come up
     */
    double reach(Mean mean, double unseen) {
        double size = Math.max(Math.abs(mean(mean, false)), Math.abs(mean(mean, true)));
        double variance = Math.max(0, of(mean, sums).squares / count - size * size);
        return SampleStatistics.reach(variance, Math.max(unseen, of(mean, sums).greatest), count);
    }

    /**
     * The estimate of a mean as its ratio to the unreliability, times what is known of that from elsewhere. The ratio
     * needs far fewer samples, since the weights cancel. Some sample must have failed.
     */
    Figure byRatio(Mean mean, double unseen, Figure unreliability) {
        double fails = mean(Mean.UNRELIABILITY, true);
        double ratio = mean(mean, true) / fails;
        Sums own = of(mean, sums);
        double variance =
                (own.squares - 2 * ratio * own.products + ratio * ratio * of(Mean.UNRELIABILITY, sums).squares) / count;
        double reach = SampleStatistics.reach(Math.max(0, variance), Math.max(unseen, own.greatest), count) / fails;
        double least = mean(mean, false) / mean(Mean.UNRELIABILITY, true) - reach;
        return new Figure(
                Result.Kind.ESTIMATE,
                ratio * (unreliability.lower() + unreliability.upper()) / 2,
                least * unreliability.lower(),
                (ratio + reach) * unreliability.upper());
    }

    /** The estimate of some multiple of a mean, on top of a part that is known to lie in a range. */
    public Figure estimate(Mean mean, double unseen, double multiple, double leastKnown, double mostKnown) {
        double low = leastKnown + multiple * mean(mean, false);
        double high = mostKnown + multiple * mean(mean, true);
        double reach = multiple * reach(mean, unseen);
        return new Figure(Result.Kind.ESTIMATE, (low + high) / 2, low - reach, high + reach);
    }
}
