package org.msn.engine.internal.average;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Method;
import org.msn.engine.Network;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.decompose.OpenStates;
import org.msn.engine.internal.sample.FailureSampler;
import org.msn.engine.internal.system.TestPool;

/**
 * The means of one family. Boxes settle the likely states, and samples from what they leave open then need little
 * precision of their own. Where boxes cannot get near the failures, those are sampled as rare events.
 */
final class FamilyMeans {
    private static final double FIRST_WORK = 2e7;
    private static final double GROWTH = 1.5;

    /** Certain bounds are worth this much work before any sampling. */
    private static final double WORK_FOR_CERTAINTY = 3e8;

    private static final int FIRST_SAMPLES = 400;
    private static final int MOST_SAMPLES_IN_A_ROUND = 16_384;
    private static final long WORK_FOR_A_SAMPLE = 2_000_000_000;

    /** With fewer failures than this among the open states, annealing finds them sooner. */
    private static final double RARE = 0.01;

    /** The share of the time limit that boxes get before that is judged. */
    private static final double BRIEFLY = 0.03;

    /** With more than this many times the unreliability open, that is so too. */
    private static final double MOST_OPEN = 300;

    private final Family family;
    private final FamilySystem system;
    private final BoxMeans boxes;
    private final BoxMeans.Limits limits;
    private final Method method;
    private final SplittableRandom seeds;
    private final ComputeBudget whole;
    private final Map<Mean, Figure> estimates = new EnumMap<>(Mean.class);
    private Tally tally = new Tally();
    private long samples;
    private long failing;
    private long workOfSamples;
    private double greatestDrift;
    private double weights;
    private @Nullable OpenStates open;
    private @Nullable FailureSampler rare;
    private boolean annealingFails;
    private double mostUnreliability = 1;
    private Optional<Figure> ownUnreliability = Optional.empty();

    FamilyMeans(
            Family family, List<Change> changes, Set<Mean> wanted, Method method, long seed, ComputeBudget compute) {
        this.family = family;
        this.method = method;
        whole = compute;
        seeds = new SplittableRandom(seed);
        system = new FamilySystem(family, changes, wanted.contains(Mean.SHORTFALL));
        limits = new BoxMeans.Limits(
                family.probability(),
                family.meanDemand(),
                changes.stream().mapToDouble(Change::frequency).sum());
        Network network = family.ladders.get(0).rungs.get(0).wanted.question().network();
        boxes = new BoxMeans(
                family, system, limits, wanted.contains(Mean.FREQUENCY), Answer.roundingError(network), compute);
    }

    /** Goes on with the boxes for as long as they look to end within some work, and tells whether they have. */
    boolean finishWithin(double mostWork, ComputeBudget compute) {
        decide(Math.min(FIRST_WORK, mostWork), compute);
        while (!boxes.isOver() && boxes.work() < mostWork && boxes.looksToEndWithin(mostWork)) {
            decide(2.0 * boxes.work(), compute);
        }
        return boxes.isOver();
    }

    private void decide(double mostWork, ComputeBudget compute) {
        if (boxes.work() < mostWork) {
            open = null;
            boxes.decide(mostWork, compute);
        }
    }

    /** Takes the unreliability of all families, which is this one's own if there is no other. */
    void know(Figure unreliability, boolean own) {
        mostUnreliability = unreliability.upper();
        ownUnreliability = Optional.of(unreliability).filter(unused -> own);
    }

    long samples() {
        return samples;
    }

    /** The bounds, or the latest estimate within them if they are not precise and it says more. */
    Figure best(Mean mean, double precision) {
        Figure bounds = boxes.bounds(mean);
        Figure estimate = estimates.get(mean);
        boolean saysMore = estimate != null
                && estimate.width() < bounds.width()
                && estimate.lower() < bounds.upper()
                && estimate.upper() > bounds.lower();
        return estimate != null && saysMore && !boxes.isOver() && !bounds.isWithin(precision)
                ? estimate.within(bounds.lower(), bounds.upper())
                : bounds;
    }

    /** Tells whether more work can narrow a mean. What searches have left in doubt stays so. */
    boolean canNarrow(Mean mean, double precision) {
        double inDoubt = boxes.decided(mean, true) - boxes.decided(mean, false);
        return !boxes.isOver() && best(mean, precision).width() > 1.3 * inDoubt;
    }

    /** One more round of work, towards a half-width. */
    void narrow(Mean mean, double halfWidth, ComputeBudget compute) {
        compute.check();
        double work = (double) boxes.work();
        if (rare != null || (!annealingFails && (method == Method.SAMPLE || boxesAreFarOff(compute)))) {
            sampleRareEvents(compute);
        } else if (method == Method.DECOMPOSE
                || work
                        < Math.min(
                                WORK_FOR_CERTAINTY, BRIEFLY * compute.limits().work())) {
            decide(Math.max(Math.min(FIRST_WORK, BRIEFLY * compute.limits().work()), GROWTH * work), compute);
        } else if (open == null || workForSamples(mean, halfWidth) < 4 * work) {
            sampleOpenStates(compute);
        } else if (!annealingFails
                && failing < RARE * tally.count()
                && work >= BRIEFLY * compute.limits().work()
                && workForSamples(mean, halfWidth) > compute.limits().work()) {
            sampleRareEvents(compute);
        } else {
            decide(2 * work, compute);
        }
    }

    private boolean boxesAreFarOff(ComputeBudget compute) {
        return method != Method.DECOMPOSE
                && boxes.work()
                        >= Math.min(
                                WORK_FOR_CERTAINTY, BRIEFLY * compute.limits().work())
                && boxes.open() > MOST_OPEN * mostUnreliability;
    }

    private double workForSamples(Mean mean, double halfWidth) {
        double times = boxes.open() * tally.reach(mean, unseen(mean)) / halfWidth;
        // The allowance for what has not come up falls faster than the part that the variance gives.
        double byVariance = boxes.open() * tally.reach(mean, 0) / halfWidth;
        return workOfSamples * Math.max(times, byVariance * byVariance);
    }

    private double unseen(Mean mean) {
        return switch (mean) {
            case RELIABILITY, UNRELIABILITY -> limits.probability();
            case SHORTFALL -> limits.shortfall();
            case FREQUENCY -> (limits.probability() - boxes.failsAnyway()) * greatestDrift + limits.onsets();
        };
    }

    private double drift(char[] state) {
        double drift = 0;
        for (int variable = 0; variable < state.length; variable++) {
            drift += family.variations.get(variable).drift(state[variable]);
        }
        return drift;
    }

    /** With one scenario, each variable's drift gives way to its mean over the levels that fail, which has no noise. */
    private double drift(FailureSampler.Failure failure) {
        if (family.members.size() > 1) {
            return drift(failure.state());
        }
        return IntStream.range(0, failure.state().length)
                .mapToDouble(variable -> family.variations.get(variable).driftUpTo(failure.ceilings()[variable]))
                .sum();
    }

    /** Returns whether anything failed. */
    private boolean add(Tally.Sample sample, TestPool.Lane lane, char[] state, double drift, double weight) {
        lane.compute().check();
        lane.compute().spend(60L * state.length);
        FamilySystem.LossTest test = ((BoxMeans.BoxTest) lane.test()).losses;
        try {
            Loss loss = lane.within(WORK_FOR_A_SAMPLE, () -> test.loss(state, state));
            sample.add(loss, boxes.failsAnyway(), drift, weight);
            return loss.fails > 0;
        } catch (UndecidedException e) {
            sample.addUnknown(limits, drift, weight);
            return true;
        }
    }

    private int roundSize() {
        return (int) Math.max(FIRST_SAMPLES, Math.min(tally.count() / 4, MOST_SAMPLES_IN_A_ROUND));
    }

    private void sampleOpenStates(ComputeBudget compute) {
        if (open == null) {
            open = boxes.openStates(compute);
            tally = new Tally();
            failing = 0;
            workOfSamples = 0;
        }
        OpenStates states = open;
        int count = roundSize();
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(count).toList();
        List<Tally.Sample> drawn =
                Stream.generate(Tally.Sample::new).limit(count).toList();
        boolean[] failed = new boolean[count];
        double[] drifts = new double[count];
        long before = boxes.tests.work();
        boxes.tests.forEach(count, (lane, index) -> {
            compute.check();
            char[] state = states.apply(randoms.get(index));
            drifts[index] = Math.abs(drift(state));
            failed[index] = add(drawn.get(index), lane, state, drift(state), 1);
        });
        workOfSamples += boxes.tests.work() - before;
        drawn.forEach(tally::add);
        failing += IntStream.range(0, count).filter(index -> failed[index]).count();
        greatestDrift = Math.max(greatestDrift, Arrays.stream(drifts).max().orElseThrow());
        samples = tally.count();
        for (Mean mean : Mean.values()) {
            estimates.put(
                    mean,
                    tally.estimate(
                            mean, unseen(mean), boxes.open(), boxes.decided(mean, false), boxes.decided(mean, true)));
        }
    }

    private void sampleRareEvents(ComputeBudget compute) {
        try {
            if (rare == null) {
                decide(1, compute);
                TestPool tests = new TestPool(system, whole);
                if (boxes.isOver() || tests.first().test().fits(system.extreme(false))) {
                    decide(Double.POSITIVE_INFINITY, compute);
                    return;
                }
                rare = new FailureSampler(tests, seeds.nextLong(), whole);
                open = null;
                tally = new Tally();
            }
            sampleRareEvents(rare, compute);
        } catch (UndecidedException e) {
            annealingFails = true;
            rare = null;
        }
    }

    private void sampleRareEvents(FailureSampler sampler, ComputeBudget compute) {
        List<List<FailureSampler.Failure>> found = sampler.next(Math.min(roundSize(), 4 * FIRST_SAMPLES));
        List<Tally.Sample> drawn =
                Stream.generate(Tally.Sample::new).limit(found.size()).toList();
        boxes.tests.forEach(found.size(), (lane, index) -> {
            compute.check();
            found.get(index)
                    .forEach(failure -> add(drawn.get(index), lane, failure.state(), drift(failure), failure.weight()));
        });
        drawn.forEach(tally::add);
        for (List<FailureSampler.Failure> failures : found) {
            weights += failures.stream()
                    .mapToDouble(FailureSampler.Failure::weight)
                    .sum();
            failures.forEach(failure -> greatestDrift = Math.max(greatestDrift, Math.abs(drift(failure))));
        }
        samples = tally.count();
        double weight = weights / tally.count();
        if (weight > 0 || sampler.stages() == 1) {
            for (Mean mean : List.of(Mean.UNRELIABILITY, Mean.SHORTFALL, Mean.FREQUENCY)) {
                // A way to fail that no sample has met is taken to cost as much as those that were.
                double loss = sampler.stages() == 1 ? unseen(mean) : Math.abs(tally.mean(mean, true)) / weight;
                double unseen = loss * sampler.unseenWeight(weight);
                Figure direct = tally.estimate(mean, unseen, sampler.scale(), 0, 0);
                estimates.put(
                        mean,
                        ownUnreliability
                                .filter(known -> mean != Mean.UNRELIABILITY
                                        && tally.mean(Mean.UNRELIABILITY, false) > 0
                                        && known.width()
                                                < Objects.requireNonNull(estimates.get(Mean.UNRELIABILITY))
                                                                .width()
                                                        / 2)
                                .map(known -> tally.byRatio(mean, unseen, known))
                                .orElse(direct));
            }
            estimates.put(
                    Mean.RELIABILITY,
                    Figure.exactly(limits.probability())
                            .minus(Objects.requireNonNull(estimates.get(Mean.UNRELIABILITY))));
        }
    }

    /**
     * One sample whose expectation is each mean: the boxes of a little work, and a few of the states that they leave.
     */
    Tally.Sample sampleOnce(double mostWork, int states, ComputeBudget compute) {
        decide(mostWork, compute);
        Tally.Sample sample = new Tally.Sample();
        Arrays.stream(Mean.values())
                .forEach(mean -> sample.add(mean, boxes.decided(mean, false), boxes.decided(mean, true)));
        if (!boxes.isOver()) {
            OpenStates rest = boxes.openStates(compute);
            for (int i = 0; i < states; i++) {
                char[] state = rest.apply(seeds);
                add(sample, boxes.tests.first(), state, drift(state), boxes.open() / states);
            }
        }
        return sample;
    }
}
