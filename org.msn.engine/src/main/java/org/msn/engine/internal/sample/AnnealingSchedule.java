package org.msn.engine.internal.sample;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;

/**
 * The stages that a sample passes through, from one at which failures are common down to the real distributions.
 *
 * @param logRatios for each step down, a guess at the logarithm of the factor by which it lowers the unreliability
 */
record AnnealingSchedule(List<TemperedDistribution> stages, List<Double> logRatios) {
    /**
     * A weight outside these is put through Russian roulette, or split, so that the time goes to the states that count.
     */
    private static final double LIGHTEST = 0.5;

    private static final double HEAVIEST = 3;
    private static final int MOST_COPIES = 64;

    static AnnealingSchedule plain(TemperedDistribution real) {
        return new AnnealingSchedule(List.of(real), List.of());
    }

    boolean isPlain() {
        return logRatios.isEmpty();
    }

    /** The unreliability is the mean of the samples, times the exponential of this. */
    double logScale() {
        return logRatios.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** One sample, independent of all others. The guesses affect its variance, but not its mean. */
    double sample(Walker walker, char[] state, SplittableRandom random) {
        return sample(walker, state, random, (failure, weight) -> {});
    }

    /** The same, which also hands on each failing state that the sample ends in, with its part of the sum. */
    double sample(Walker walker, char[] state, SplittableRandom random, ObjDoubleConsumer<char[]> ends) {
        return walker.drawsFailure(stages.get(0), state, random) ? descend(walker, state, 0, 1, random, ends) : 0;
    }

    private double descend(
            Walker walker,
            char[] state,
            int step,
            double weightBefore,
            SplittableRandom random,
            ObjDoubleConsumer<char[]> ends) {
        if (isPlain()) {
            ends.accept(state, weightBefore);
            return weightBefore;
        }
        double logWeight = walker.cool(state, stages.get(step), stages.get(step + 1), random);
        double weight = weightBefore * StrictMath.exp(logWeight - logRatios.get(step));
        if (step + 1 == logRatios.size()) {
            ends.accept(state, weight);
            return weight;
        }
        if (weight < LIGHTEST) {
            return random.nextDouble() < weight ? descend(walker, state, step + 1, 1, random, ends) : 0;
        }
        int copies = weight > HEAVIEST ? (int) Math.min(weight / 1.5, MOST_COPIES) : 1;
        double sum = 0;
        for (int copy = 1; copy <= copies; copy++) {
            sum += descend(walker, copy == copies ? state : state.clone(), step + 1, weight / copies, random, ends);
        }
        return sum;
    }
}
