package org.msn.engine.internal.strategy;

import java.util.function.BooleanSupplier;
import org.msn.engine.Method;
import org.msn.engine.Probability;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.sample.ConditionalSampler;
import org.msn.engine.internal.sample.Sampler;
import org.msn.engine.internal.system.TestPool;

/**
 * Narrows the interval of any monotone system, by bounds and samples together. Decomposition settles the likely states,
 * and samples from what it leaves open then need little precision of their own. Where it cannot get near the
 * unreliability, the whole system goes to the sampler for rare events.
 */
final class Narrowing {
    /** The share of the time limit that bounds may take before sampling. */
    private static final double BRIEFLY = 0.12;

    /** Certain bounds are worth this much work more than an estimate. */
    private static final double WORK_FOR_CERTAINTY = 1e9;

    private static final double LEAST_WORK = 5e7;
    private static final double GROWTH = 1.5;

    /** With more than this many times the unreliability open, sampling for rare events is the quicker. */
    private static final double MOST_OPEN = 8;

    private static final double Z2 = 3.84;

    private final TestPool tests;
    private final Decomposition decomposition;
    private final long seed;

    /** The share that failed of the probability that was decided last. */
    private double failingShare;

    Narrowing(TestPool tests, Decomposition decomposition, long seed) {
        this.tests = tests;
        this.decomposition = decomposition;
        this.seed = seed;
    }

    /** Decomposes up to so much work in all, and offers the bounds on the way. */
    void decide(double mostWork, BestKnownResult bestKnown, ComputeBudget compute) {
        decide(() -> decomposition.work() >= mostWork, bestKnown, compute);
    }

    private void decide(BooleanSupplier enough, BestKnownResult bestKnown, ComputeBudget compute) {
        Bounds before = decomposition.bounds();
        try {
            decomposition.decide(
                    () -> {
                        bestKnown.offer(Method.DECOMPOSE, decomposition.bounds());
                        return enough.getAsBoolean();
                    },
                    compute);
        } finally {
            bestKnown.offer(Method.DECOMPOSE, decomposition.bounds());
        }
        Bounds after = decomposition.bounds();
        failingShare = after.open() < before.open()
                ? Math.min(1, (after.fails() - before.fails()) / (before.open() - after.open()))
                : failingShare;
        if (Boolean.getBoolean("trace"))
            System.err.printf(
                    "%.2fs work %.2f box %.0fus F %.3e W %.3e share %.3f%n",
                    compute.elapsed().toMillis() / 1e3,
                    decomposition.work() / 1e9,
                    decomposition.workForABox() / 1e3,
                    after.fails(),
                    after.open(),
                    failingShare);
    }

    void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute) {
        double mostWork = BRIEFLY * compute.limits().work();
        while (!bestKnown.isPrecise() && !decomposition.isOver()) {
            double workBefore = Math.max(1, (double) decomposition.work());
            double openBefore = decomposition.bounds().open();
            double goal = Math.max(LEAST_WORK, GROWTH * workBefore);
            decide(() -> decomposition.work() >= goal || bestKnown.isPrecise(), bestKnown, compute.quiet());

            // What is open tends to fall with a power of the work.
            double work = (double) decomposition.work();
            double open = decomposition.bounds().open();
            double power = StrictMath.log(openBefore / open) / StrictMath.log(work / workBefore);
            double forBounds =
                    work * (StrictMath.pow(open / (2 * bestKnown.precision() * unreliability()), 1 / power) - 1);
            double forSamples = workForSamples(bestKnown.precision());
            boolean samplesAreDue = forSamples < work / 2 && forSamples + WORK_FOR_CERTAINTY < forBounds;
            boolean hopeless = work > mostWork / 8
                    && open * StrictMath.pow(work / mostWork, 2 * power) > MOST_OPEN * unreliability()
                    && decomposition.bounds().fails() > 0;
            if (briefly && (samplesAreDue || hopeless || work >= mostWork)) {
                return;
            }
        }
    }

    /** A guess, which tends to be low. */
    private double unreliability() {
        Bounds bounds = decomposition.bounds();
        return bounds.fails() + failingShare * bounds.open();
    }

    private double workForSamples(double precision) {
        double open = decomposition.bounds().open() / (precision * unreliability());
        return Z2 * open * (1 + open * failingShare * (1 - failingShare)) * decomposition.workForABox();
    }

    void sample(BestKnownResult bestKnown, ComputeBudget compute) {
        boolean nearEnough = decomposition.work() > 0
                && (decomposition.bounds().open() < MOST_OPEN * unreliability()
                        || workForSamples(bestKnown.precision())
                                < BRIEFLY * compute.limits().work());
        if (!nearEnough) {
            try {
                sampleRareEvents(bestKnown, compute);
                return;
            } catch (UndecidedException e) {
                compute.check();
            }
        }
        // Each turn takes the bounds further, and then samples afresh, so that neither can be held up by the other.
        double turn = Math.max(LEAST_WORK, 2 * BRIEFLY * compute.limits().work());
        for (long draw = seed; !decomposition.isOver() && !sampleOpenStates(turn, draw, bestKnown, compute); draw++) {
            double goal = decomposition.work() + turn;
            decide(() -> decomposition.work() >= goal || bestKnown.isPrecise(), bestKnown, compute.quiet());
            turn *= 2;
        }
    }

    private void sampleRareEvents(BestKnownResult bestKnown, ComputeBudget compute) {
        Sampler.Receiver receiver = (unreliability, samples) -> offer(
                Answer.estimate(unreliability, Chance.CERTAIN, bestKnown.roundingError()), samples, bestKnown, compute);
        new Sampler(tests, seed, receiver, compute).run();
    }

    /** Tells whether the result is precise. It gives up where that is not forecast within some work. */
    private boolean sampleOpenStates(double mostWork, long draw, BestKnownResult bestKnown, ComputeBudget compute) {
        Bounds bounds = decomposition.bounds();
        ConditionalSampler sampler = new ConditionalSampler(tests, decomposition.openStates(compute), draw);
        long start = tests.work();
        while (!bestKnown.isPrecise()) {
            Probability share = sampler.next(compute);
            offer(Answer.estimate(bounds, share, bestKnown.roundingError()), sampler.samples(), bestKnown, compute);
            double work = (double) (tests.work() - start);
            if (work > mostWork / 8 && work > bestKnown.progress() * 2 * mostWork) {
                break;
            }
        }
        return bestKnown.isPrecise();
    }

    private static boolean offer(Answer estimate, long samples, BestKnownResult bestKnown, ComputeBudget compute) {
        bestKnown.offer(estimate, samples);
        if (Boolean.getBoolean("trace"))
            System.err.printf(
                    "%.2fs samples %d %s%n", compute.elapsed().toMillis() / 1e3, samples, estimate.unreliability());
        compute.progress(bestKnown.progress());
        return bestKnown.isPrecise();
    }
}
