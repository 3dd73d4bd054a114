package org.msn.engine.internal.sample;

import java.util.ArrayList;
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
    private static final long FIRST_WORK_FOR_A_STATE = 20_000_000;
    private static final int MORE_WORK_EACH_TRY = 4;

    private final TestPool tests;
    private final Function<SplittableRandom, char[]> states;
    private final SplittableRandom seeds;
    private final List<char[]> undecided = new ArrayList<>();
    private long workForAState = FIRST_WORK_FOR_A_STATE;
    private long samples;
    private long failures;

    private enum Outcome {
        SUCCEEDS,
        FAILS,
        UNDECIDED
    }

    public ConditionalSampler(TestPool tests, Function<SplittableRandom, char[]> states, long seed) {
        this.tests = tests;
        this.states = states;
        seeds = new SplittableRandom(seed);
    }

    public long samples() {
        return samples;
    }

    /** Narrows the interval by one round, whose size depends only on the rounds before it. */
    public Probability next(ComputeBudget compute) {
        compute.check();
        if ((double) undecided.size() * undecided.size() > 4.0 * (failures + 1)) {
            workForAState = Math.min(Long.MAX_VALUE / MORE_WORK_EACH_TRY, MORE_WORK_EACH_TRY * workForAState);
            List<char[]> again = List.copyOf(undecided);
            undecided.clear();
            test(again.size(), again::get);
        }
        int more = (int) (samples == 0 ? FIRST_SAMPLES : Math.min(samples / 4, MOST_SAMPLES_IN_A_ROUND));
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(more).toList();
        test(more, index -> states.apply(randoms.get(index)));
        samples += more;
        return SampleStatistics.share((double) failures, (double) (failures + undecided.size()), samples);
    }

    private void test(int count, IntFunction<char[]> source) {
        char[][] drawn = new char[count][];
        Outcome[] outcomes = new Outcome[count];
        tests.forEach(count, (lane, index) -> {
            lane.compute().check();
            drawn[index] = source.apply(index);
            StateTest test = lane.stateTest();
            try {
                outcomes[index] =
                        lane.within(workForAState, () -> test.fails(drawn[index])) ? Outcome.FAILS : Outcome.SUCCEEDS;
            } catch (UndecidedException e) {
                outcomes[index] = Outcome.UNDECIDED;
            }
        });
        for (int index = 0; index < count; index++) {
            failures += outcomes[index] == Outcome.FAILS ? 1 : 0;
            if (outcomes[index] == Outcome.UNDECIDED) {
                undecided.add(drawn[index]);
            }
        }
    }
}
