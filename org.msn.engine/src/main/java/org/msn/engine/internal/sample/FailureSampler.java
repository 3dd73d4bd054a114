package org.msn.engine.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.TestPool;

/**
 * Draws weighted failing states as the {@link Sampler} does. The mean over all samples of any function of their states,
 * times the weights, estimates the sum of that function over all failing states, times their probabilities.
 */
public final class FailureSampler {
    private static final int PLAIN_DRAWS = 500;

    private final char[] top;
    private final WalkerPool walkers;
    private final AnnealingSchedule schedule;

    /**
     * A state that fails.
     *
     * @param ceilings for each variable, the highest level to which it alone could be raised, with the state still
     *     failing
     * @param weight in units of the {@link #scale}
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Failure(char[] state, char[] ceilings, double weight) {}

    /** Runs the pilot. The system must be able to fail. */
    public FailureSampler(TestPool tests, long seed, ComputeBudget compute) {
        List<LevelChances> variables = tests.system().variables();
        top = tests.system().top();
        walkers = new WalkerPool(tests, seed, compute);
        TemperedDistribution real = new TemperedDistribution(variables, 1);
        int[] failures = new int[PLAIN_DRAWS];
        walkers.forEach(
                PLAIN_DRAWS,
                (walker, index, random) ->
                        failures[index] = walker.drawsFailure(real, new char[top.length], random) ? 1 : 0);
        schedule = Arrays.stream(failures).sum() < Sampler.COMMON * PLAIN_DRAWS
                ? new PilotRun(variables, walkers).schedule()
                : AnnealingSchedule.plain(real);
    }

    /** So many independent samples. Most have no failure, and one that was split has several. */
    public List<List<Failure>> next(int count) {
        List<List<Failure>> samples =
                Stream.<List<Failure>>generate(ArrayList::new).limit(count).toList();
        walkers.forEach(
                count,
                (walker, index, random) -> schedule.sample(
                        walker,
                        new char[top.length],
                        random,
                        (state, weight) -> samples.get(index)
                                .add(new Failure(state.clone(), walker.ceilings(state, top), weight))));
        return samples;
    }

    /** The unit of the weights. Without one, their squares could underflow. */
    public double scale() {
        return StrictMath.exp(schedule.logScale());
    }

    /** The stages that a failure passes through. */
    public int stages() {
        return schedule.stages().size();
    }

    /** The weight that a way to fail may have which no sample has met, given the mean weight so far. */
    public double unseenWeight(double mean) {
        return schedule.isPlain() || mean == 0
                ? 1
                : SampleStatistics.unseenWeight(
                        mean, schedule.logScale(), schedule.stages().get(0).power);
    }
}
