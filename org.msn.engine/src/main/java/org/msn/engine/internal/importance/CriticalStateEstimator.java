package org.msn.engine.internal.importance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.engine.Interval;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.sample.FailureSampler;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.TestPool;

/**
 * Estimates importance from the failing states of the sampler for rare events. Where such a state would work with one
 * component at its best, that component is critical. The state then counts towards its improvement potential and,
 * divided by the chance of the component's being as low as that needs, towards Birnbaum's importance.
 *
 * <p>A sample takes a few more tests for each variable that its failure depends on.
 */
public final class CriticalStateEstimator implements ImportanceEstimator {
    private static final int FIRST_SAMPLES = 1024;
    private static final int MOST_SAMPLES_IN_A_ROUND = 8192;

    /** Quick tests are shared out freely among the threads, so their work is reckoned for each variable. */
    private static final double WORK_TO_DRAW = 50;

    private static final double WORK_FOR_A_STAGE = 100;

    private final HeldSystem real;
    private final HeldSystem raised;
    private final TestPool tests;
    private final FailureSampler sampler;
    private final WeightedMean drawnWeight = new WeightedMean();
    private final WeightedMean usual = new WeightedMean();
    private final WeightedMean[] best;
    private final WeightedMean[] birnbaum;
    private final WeightedMean[] improvement;
    private long samples;
    private long failures;

    private CriticalStateEstimator(HeldSystem real, HeldSystem raised, TestPool tests, FailureSampler sampler) {
        this.real = real;
        this.raised = raised;
        this.tests = tests;
        this.sampler = sampler;
        best = WeightedMean.array(real.components().size());
        birnbaum = WeightedMean.array(best.length);
        improvement = WeightedMean.array(best.length);
    }

    /**
     * Returns an estimator, unless no state that it could draw fails.
     *
     * @param leastAtZero how often each component is drawn at 0, at least
     */
    public static Optional<ImportanceEstimator> of(
            HeldSystem real, double leastAtZero, long seed, ComputeBudget compute) {
        HeldSystem raised = real.withZeroRaised(leastAtZero);
        TestPool tests = new TestPool(raised, compute);
        return tests.first().test().fits(raised.extreme(false))
                ? Optional.empty()
                : Optional.of(
                        new CriticalStateEstimator(real, raised, tests, new FailureSampler(tests, seed, compute)));
    }

    @Override
    public void sample(ComputeBudget compute) {
        compute.check();
        int count = (int) Math.max(FIRST_SAMPLES, Math.min(samples / 4, MOST_SAMPLES_IN_A_ROUND));
        for (List<FailureSampler.Failure> sample : sampler.next(count)) {
            if (!sample.isEmpty()) {
                sample.forEach(this::count);
                for (WeightedMean[] means : new WeightedMean[][] {{drawnWeight, usual}, best, birnbaum, improvement}) {
                    Arrays.stream(means).forEach(WeightedMean::endSample);
                }
                failures += sample.size();
            }
        }
        samples += count;
    }

    private void count(FailureSampler.Failure failure) {
        PartialProducts ratio = PartialProducts.ofLikelihoodRatios(real, raised, failure.state());
        drawnWeight.add(failure.weight());
        usual.add(failure.weight() * ratio.all());
        for (int i = 0; i < best.length; i++) {
            LevelChances levels = real.variables().get(i);
            int ceiling = failure.ceilings()[i];
            double others = failure.weight() * ratio.without(i);
            if (ceiling == levels.top()) {
                best[i].add(others);
            } else {
                double pivotal = others / raised.variables().get(i).between(0, ceiling);
                birnbaum[i].add(pivotal);
                improvement[i].add(pivotal * levels.between(0, ceiling));
            }
        }
    }

    @Override
    public Unreliabilities estimates() {
        double unseen =
                sampler.unseenWeight(drawnWeight.mean(samples)) * PartialProducts.greatestLikelihoodRatio(real, raised);
        Map<String, Unreliabilities.Held> held = new HashMap<>();
        for (int i = 0; i < best.length; i++) {
            double atZero = raised.variables().get(i).of(0);
            // Where only a level that is never drawn would make a component critical, no sample can show it.
            Interval pivotal = atZero > 0 ? interval(birnbaum[i], unseen / atZero) : Intervals.ANY_PROBABILITY;
            held.put(
                    real.components().get(i),
                    new Unreliabilities.Held(
                            interval(best[i], unseen),
                            Intervals.ANY_PROBABILITY,
                            pivotal,
                            interval(improvement[i], unseen)));
        }
        return new Unreliabilities(interval(usual, unseen), held);
    }

    private Interval interval(WeightedMean mean, double unseen) {
        return Intervals.widened(mean.interval(samples, unseen, sampler.scale()));
    }

    @Override
    public double work() {
        return raised.hasQuickTests()
                ? (WORK_TO_DRAW * samples + WORK_FOR_A_STAGE * sampler.stages() * failures)
                        * real.variables().size()
                : (double) tests.work();
    }
}
