package org.msn.engine.internal.strategy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.msn.engine.Method;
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

    /** Certain bounds are worth this much work more than an estimate. */
    private static final double WORK_FOR_CERTAINTY = 1e9;

    private static final double LEAST_WORK = 5e7;
    private static final double GROWTH = 1.5;

    /** With more than this many times the unreliability open, sampling for rare events is the quicker. */
    private static final double MOST_OPEN = 8;

    private static final double Z2 = 3.84;

    private final TestPool tests;
    private final Decomposition decomposition;
    private final Chance inSeries;
    private final double share;
    private final long seed;

    /** The share that failed of the probability that was decided last. */
    private double failingShare;

    /**
     * Creates it for a system that must work together with an independent part, whose chance is known.
     *
     * @param share the share of the time limit that bounds may take before sampling
     */
    Narrowing(TestPool tests, Decomposition decomposition, Chance inSeries, double share, long seed) {
        this.inSeries = inSeries;
        this.share = share;
        this.tests = tests;
        this.decomposition = decomposition;
        this.seed = seed;
    }

    private Bounds ofAll() {
        return Bounds.of(inSeries).and(decomposition.bounds());
    }

    /** The exact answer, once no state is open. The system must be able both to work and to fail. */
    Optional<Answer> exact() {
        return decomposition.isOver()
                ? Optional.of(Answer.exact(Method.DECOMPOSE, ofAll().decided()))
                : Optional.empty();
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
                        bestKnown.offer(Method.DECOMPOSE, ofAll());
                        return enough.getAsBoolean();
                    },
                    compute);
        } finally {
            bestKnown.offer(Method.DECOMPOSE, ofAll());
        }
        Bounds after = decomposition.bounds();
        failingShare = after.open() < before.open()
                ? Math.min(1, (after.fails() - before.fails()) / (before.open() - after.open()))
                : failingShare;
    }

    void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute) {
        double mostWork = share * compute.limits().work();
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
            boolean samplesAreDue = forSamples < work / 3 && forSamples + WORK_FOR_CERTAINTY < forBounds;
            double openAtBest = open * StrictMath.pow(work / mostWork, 2 * power);
            boolean hopeless = work > mostWork / 8
                    && openAtBest > (decomposition.bounds().fails() > 0 ? MOST_OPEN * unreliability() : open / 20);
            if (briefly && (samplesAreDue || hopeless || work >= mostWork)) {
                return;
            }
        }
    }

    /** A guess, which tends to be low. */
    private double unreliability() {
        Bounds bounds = ofAll();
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
                                < share * compute.limits().work());
        if (!nearEnough) {
            try {
                sampleRareEvents(bestKnown, compute);
                return;
            } catch (UndecidedException e) {
                compute.check();
            }
        }
        // Each turn takes the bounds further, and then samples afresh, so that neither can be held up by the other.
        double turn = Math.max(WORK_FOR_CERTAINTY, (double) decomposition.work());
        for (long draw = seed; !decomposition.isOver() && !sampleOpenStates(turn, draw, bestKnown, compute); draw++) {
            double goal = decomposition.work() + turn;
            decide(() -> decomposition.work() >= goal || bestKnown.isPrecise(), bestKnown, compute.quiet());
            turn *= 2;
        }
    }

    private void sampleRareEvents(BestKnownResult bestKnown, ComputeBudget compute) {
        Sampler.Receiver receiver = (unreliability, samples) ->
                offer(Answer.estimate(unreliability, inSeries, bestKnown.roundingError()), samples, bestKnown, compute);
        new Sampler(tests, seed, receiver, compute).run();
    }

    /** Tells whether the result is precise. It gives up where that is not forecast within some work. */
    private boolean sampleOpenStates(double mostWork, long draw, BestKnownResult bestKnown, ComputeBudget compute) {
        Bounds bounds = ofAll();
        ConditionalSampler sampler = new ConditionalSampler(tests, decomposition.openStates(compute), draw);
        double halfWidth = 1;
        while (!bestKnown.isPrecise()) {
            Answer estimate = Answer.estimate(bounds, sampler.next(halfWidth, compute), bestKnown.roundingError());
            offer(estimate, sampler.samples(), bestKnown, compute);
            halfWidth = bestKnown.precision() * estimate.unreliability().value() / bounds.open();
            if (sampler.workFor(halfWidth) > 4 * mostWork) {
                break;
            }
        }
        return bestKnown.isPrecise();
    }

    private static boolean offer(Answer estimate, long samples, BestKnownResult bestKnown, ComputeBudget compute) {
        bestKnown.offer(estimate, samples);
        compute.progress(bestKnown.progress());
        return bestKnown.isPrecise();
    }
}
