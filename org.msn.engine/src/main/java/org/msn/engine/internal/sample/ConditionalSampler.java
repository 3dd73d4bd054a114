package org.msn.engine.internal.sample;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.msn.engine.Probability;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.system.StateTest;
import org.msn.engine.internal.system.TestPool;

/**
 * Estimates the share of some states that fail, by plain sampling. Drawing only from what bounds have left open
 * (Fishman 1986) takes so many times fewer samples as the open states are rarer than all.
 *
 * <p>A state that stays undecided counts as a success for the lower end of the interval, and as a failure for the
 * upper. Where that widens it much, such states are tried again with more work.
 */
public final class ConditionalSampler {
    private static final int FIRST_SAMPLES = 400;
    private static final int MOST_SAMPLES_IN_A_ROUND = 16_384;
    private static final int RETRIES_IN_A_ROUND = 8;
    private static final long FIRST_WORK_FOR_A_STATE = 20_000_000;
    private static final long MOST_WORK_FOR_A_STATE = Long.MAX_VALUE / 8;
    private static final int MORE_WORK_EACH_TRY = 4;

    private final TestPool tests;
    private final Function<SplittableRandom, char[]> states;
    private final SplittableRandom seeds;
    private final Deque<Sample> undecided = new ArrayDeque<>();
    private long samples;
    private long failures;
    private long workForFirstTries;

    /** A state, with the work that its next try may take. */
    private static final class Sample {
        private final char[] state;
        private long work = FIRST_WORK_FOR_A_STATE;
        private boolean decided;
        private boolean fails;

        Sample(char[] state) {
            this.state = state;
        }

        void test(TestPool.Lane lane) {
            StateTest test = lane.stateTest();
            try {
                fails = lane.within(work, () -> test.fails(state));
                decided = true;
            } catch (UndecidedException e) {
                work = Math.min(MOST_WORK_FOR_A_STATE, MORE_WORK_EACH_TRY * work);
            }
        }
    }

    public ConditionalSampler(TestPool tests, Function<SplittableRandom, char[]> states, long seed) {
        this.tests = tests;
        this.states = states;
        seeds = new SplittableRandom(seed);
    }

    public long samples() {
        return samples;
    }

    /** The work that all samples would take to give a half-width, leaving aside the states that are undecided. */
    public double workFor(double halfWidth) {
        return workForFirstTries * Math.pow(chanceHalfWidth() / halfWidth, 2);
    }

    private double chanceHalfWidth() {
        Probability share = SampleStatistics.wilson((double) failures, samples);
        return share.upper() - share.value();
    }

    /** Narrows the interval by one round, towards a half-width. What the round does depends only on those before it. */
    public Probability next(double halfWidth, ComputeBudget compute) {
        compute.check();
        if (!undecided.isEmpty() && undecided.size() / 2.0 / samples > Math.max(halfWidth / 3, chanceHalfWidth() / 2)) {
            List<Sample> again = Stream.generate(undecided::remove)
                    .limit(Math.min(undecided.size(), RETRIES_IN_A_ROUND))
                    .toList();
            test(again.size(), again::get);
        } else {
            int more = (int) (samples == 0 ? FIRST_SAMPLES : Math.min(samples / 4, MOST_SAMPLES_IN_A_ROUND));
            List<SplittableRandom> randoms =
                    Stream.generate(seeds::split).limit(more).toList();
            long before = tests.work();
            test(more, index -> new Sample(states.apply(randoms.get(index))));
            workForFirstTries += tests.work() - before;
            samples += more;
        }
        return SampleStatistics.share((double) failures, (double) (failures + undecided.size()), samples);
    }

    private void test(int count, IntFunction<Sample> source) {
        Sample[] tested = new Sample[count];
        tests.forEach(count, (lane, index) -> {
            lane.compute().check();
            tested[index] = source.apply(index);
            tested[index].test(lane);
        });
        for (Sample sample : tested) {
            failures += sample.fails ? 1 : 0;
            if (!sample.decided) {
                undecided.add(sample);
            }
        }
    }
}
