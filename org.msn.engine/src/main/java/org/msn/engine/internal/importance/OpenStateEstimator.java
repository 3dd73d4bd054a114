package org.msn.engine.internal.importance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.msn.engine.Interval;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.ConditionalBounds;
import org.msn.engine.internal.answer.ConditionalReliability;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.decompose.OpenStates;
import org.msn.engine.internal.system.LevelChances;
import org.msn.engine.internal.system.StateTest;
import org.msn.engine.internal.system.TestPool;

/**
 * Samples the states that a {@link HeldDecomposition} has left open (Fishman 1986). A failing state counts for each
 * component that it has at 0 or at its best, by the likelihood ratio of all the other variables.
 */
final class OpenStateEstimator implements ImportanceEstimator {
    private static final int FIRST_SAMPLES = 400;
    private static final int MOST_SAMPLES_IN_A_ROUND = 16_384;
    private static final long WORK_FOR_A_STATE = 80_000_000;
    private static final long WORK_TO_DRAW_A_LEVEL = 60;

    private final HeldSystem real;
    private final HeldSystem raised;
    private final TestPool tests;
    private final OpenStates states;
    private final double open;
    private final ConditionalBounds decided;
    private final SplittableRandom seeds;
    private final long workBefore;
    private final WeightedMean usual = new WeightedMean();
    private final WeightedMean[] best;
    private final WeightedMean[] worst;
    private long samples;

    /** The tests, the states and their probability are those of the raised system. */
    OpenStateEstimator(
            HeldSystem real,
            TestPool tests,
            HeldSystem raised,
            OpenStates states,
            double open,
            ConditionalBounds decided,
            long seed) {
        this.real = real;
        this.tests = tests;
        this.raised = raised;
        this.states = states;
        this.open = open;
        this.decided = decided;
        seeds = new SplittableRandom(seed);
        workBefore = tests.work();
        best = WeightedMean.array(real.components().size());
        worst = WeightedMean.array(real.components().size());
    }

    @Override
    public void sample(ComputeBudget compute) {
        compute.check();
        int count = (int) Math.max(FIRST_SAMPLES, Math.min(samples / 4, MOST_SAMPLES_IN_A_ROUND));
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(count).toList();
        char[][] drawn = new char[count][];
        boolean[] fails = new boolean[count];
        boolean[] undecided = new boolean[count];
        tests.forEach(count, (lane, index) -> {
            lane.compute().spend(WORK_TO_DRAW_A_LEVEL * real.variables().size());
            drawn[index] = states.apply(randoms.get(index));
            StateTest test = lane.stateTest();
            try {
                fails[index] = lane.within(WORK_FOR_A_STATE, () -> test.fails(drawn[index]));
            } catch (UndecidedException e) {
                undecided[index] = true;
            }
        });
        for (int index = 0; index < count; index++) {
            if (undecided[index]) {
                count(drawn[index], WeightedMean::addDoubtful);
            } else if (fails[index]) {
                count(drawn[index], (mean, sample) -> {
                    mean.add(sample);
                    mean.endSample();
                });
            }
        }
        samples += count;
    }

    private void count(char[] state, ObjDoubleConsumer<WeightedMean> add) {
        PartialProducts ratio = PartialProducts.ofLikelihoodRatios(real, raised, state);
        add.accept(usual, ratio.all());
        for (int i = 0; i < best.length; i++) {
            if (state[i] == real.variables().get(i).top()) {
                add.accept(best[i], ratio.without(i));
            }
            if (state[i] == 0) {
                add.accept(worst[i], ratio.without(i));
            }
        }
    }

    @Override
    public Unreliabilities estimates() {
        double unseen = PartialProducts.greatestLikelihoodRatio(real, raised);
        Map<String, Unreliabilities.Held> held = new HashMap<>();
        for (int i = 0; i < best.length; i++) {
            String name = real.components().get(i);
            ConditionalReliability known = Objects.requireNonNull(decided.held().get(name));
            LevelChances levels = raised.variables().get(i);
            held.put(
                    name,
                    Unreliabilities.Held.of(
                            with(known.best(), best[i].interval(samples, unseen, open / levels.of(levels.top()))),
                            with(known.worst(), worst[i].interval(samples, unseen, open / levels.of(0)))));
        }
        return new Unreliabilities(with(decided.usual(), usual.interval(samples, unseen, open)), held);
    }

    private static Interval with(Bounds known, Interval ofOpen) {
        return Intervals.widened(Intervals.plus(Interval.exactly(known.fails()), ofOpen));
    }

    @Override
    public double work() {
        return (double) (tests.work() - workBefore);
    }
}
