package org.msn.engine.internal.importance;

import java.util.Optional;
import java.util.SplittableRandom;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.ConditionalBounds;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.question.WholeUnits;
import org.msn.engine.internal.strategy.Strategy;
import org.msn.engine.internal.sweep.RecordedSweep;
import org.msn.engine.internal.sweep.SweepMethod;
import org.msn.engine.internal.system.MonotoneSystem;

/**
 * Narrows the importance of all components until it is precise, or until each method has had its share of work: the
 * recorded sweep of the likeliest tables or a decomposition for bounds, and then samples.
 */
public final class ImportanceNarrowing {
    /** The shares of the time limit that the work for bounds may take, and that for samples. */
    private static final double FOR_BOUNDS = 0.08;

    private static final double FOR_SAMPLES = 0.08;

    /** The share within which exact figures must be forecast, unless their method was asked for. */
    private static final double FOR_EXACT = 0.25;

    private static final double FIRST_WORK = 5e7;

    /** A method goes on to this much work even if it is precise, which gives the minor components some digits too. */
    private static final double LITTLE_WORK = 3e8;

    private static final int FEWEST_TABLES = 64;
    private static final int MORE_TABLES = 4;

    /** With more than this many times the unreliability open, sampling for rare events is the quicker. */
    private static final double MOST_OPEN = 30;

    /** A run is worth making afresh if its chances of level 0 are this many times from the best ones. */
    private static final double FAR_APART = 4;

    private final Question question;
    private final Strategy strategy;
    private final Answer reliability;
    private final ComputeBudget compute;
    private final BestKnownImportance known;

    /** Raised to this, about one state in four has a component at 0 that it would not have had. */
    private final double mostRaised;

    /** The question must have a demand above 0. */
    public ImportanceNarrowing(Question question, Strategy strategy, Answer reliability, ComputeBudget compute) {
        this.question = WholeUnits.equivalent(question);
        this.strategy = strategy;
        this.reliability = reliability;
        this.compute = compute;
        known = new BestKnownImportance(question.network(), reliability);
        mostRaised = 0.25 / Math.max(1, Components.of(question.network()).size());
    }

    /** The work that exact figures are worth, where the reliability is exact. Any time limit allows a little. */
    public static double workForExact(Strategy strategy, ComputeBudget compute) {
        return Math.max(
                LITTLE_WORK,
                (choosesMethods(strategy) ? FOR_EXACT : 1) * compute.limits().work());
    }

    private static boolean choosesMethods(Strategy strategy) {
        return strategy.method() == Method.AUTO || strategy.method() == Method.SAMPLE;
    }

    /** As {@link #run}, for a system of the components that has further variables, such as a draw. */
    public void run(MonotoneSystem withDraws) {
        boolean maySample = choosesMethods(strategy);
        HeldSystem system = HeldSystem.of(withDraws, question.network());
        HeldDecomposition decomposed = decompose(system, maySample);
        if (maySample && !isPrecise()) {
            sample(system, Optional.of(decomposed));
        }
    }

    /** If this throws, what it has found so far still holds. */
    public void run() {
        boolean maySample = choosesMethods(strategy);
        HeldSystem system = HeldSystem.of(question);
        Optional<HeldDecomposition> decomposed = Optional.empty();
        if (strategy.method() == Method.DECOMPOSE || !SweepMethod.CAPABILITIES.covers(question)) {
            decomposed = Optional.of(decompose(system, maySample));
        } else {
            try {
                sweep(maySample);
            } catch (SolverException e) {
                compute.check();
                if (!maySample) {
                    throw e;
                }
            }
        }
        if (maySample && !isPrecise()) {
            sample(system, decomposed);
        }
    }

    /** The exact probabilities, if the work for bounds has left nothing open. */
    public Optional<ConditionalBounds> exact() {
        return known.exact();
    }

    /** The measures in the order of the model, unless nothing is known. */
    public Optional<ImportanceRanking> bestKnown() {
        return known.measures().map(all -> new ImportanceRanking(known.kind(), all));
    }

    private boolean isPrecise() {
        return known.error() <= strategy.precision();
    }

    /** With no samples to come, the bounds get their share too. */
    private double workForBounds(boolean maySample) {
        return (maySample ? FOR_BOUNDS : FOR_BOUNDS + FOR_SAMPLES)
                * compute.limits().work();
    }

    private void sweep(boolean maySample) {
        RecordedSweep sweep = new RecordedSweep(question, compute);
        // Recording and the passes over the diagram take as long again as the sweep.
        double perTable = 2 * sweep.workForATable();
        long most =
                Math.min(sweep.tablesThatFit(compute.limits().bytes()), (int) (workForBounds(maySample) / perTable));
        if (most < (maySample ? FEWEST_TABLES : 1)) {
            throw ComputeBudget.tooLarge("the sweep can keep too few tables");
        }
        for (long tables = Math.min(most, Math.max(FEWEST_TABLES, (long) (FIRST_WORK / perTable)));
                ;
                tables = Math.min(most, MORE_TABLES * tables)) {
            double before = known.error();
            known.offer(sweep.keeping((int) tables, known.leastAtZero(mostRaised), compute)
                    .held(compute));

            double passesLeft = StrictMath.log((double) most / tables) / StrictMath.log(MORE_TABLES);
            boolean hopeless = maySample
                    && tables * perTable > LITTLE_WORK
                    && !(forecast(before, 2 * passesLeft) <= strategy.precision());
            if (tables == most || hopeless || isEnough(MORE_TABLES * tables * perTable)) {
                return;
            }
        }
    }

    private boolean isEnough(double nextWork) {
        return known.exact().isPresent() || (isPrecise() && nextWork > LITTLE_WORK);
    }

    /** The error after so many more passes, if each gains as much as the latest. */
    private double forecast(double errorBefore, double passes) {
        return known.error() * StrictMath.pow(known.error() / errorBefore, passes);
    }

    private HeldDecomposition decompose(HeldSystem system, boolean maySample) {
        double most = workForBounds(maySample);
        double leastAtZero = mostRaised;
        HeldDecomposition held = new HeldDecomposition(system, leastAtZero, compute);
        while (true) {
            double before = known.error();
            held.boxes()
                    .decide(
                            Math.max(
                                    Math.min(most, FIRST_WORK),
                                    2.0 * held.boxes().work()),
                            compute);
            known.offer(held.bounds(compute));
            if (known.exact().isPresent()) {
                return held;
            }
            if (known.leastAtZero(mostRaised) < leastAtZero / FAR_APART
                    && held.boxes().work() < most / 4) {
                leastAtZero = known.leastAtZero(mostRaised);
                held = new HeldDecomposition(system, leastAtZero, compute);
            } else if (!isWorthAnotherPass(held.boxes(), before, maySample)) {
                return held;
            }
        }
    }

    private boolean isWorthAnotherPass(Decomposition boxes, double errorBefore, boolean maySample) {
        double most = workForBounds(maySample);
        double work = (double) boxes.work();
        // Next to an estimated reliability, certain bounds are worth no more than one further pass.
        double passesLeft =
                reliability.kind() == Result.Kind.ESTIMATE ? 1 : StrictMath.log(most / work) / StrictMath.log(2);
        boolean samplesAreDue = maySample
                && work > LITTLE_WORK
                && openForEachFailure(boxes) < (work > most / 4 ? MOST_OPEN : 1)
                && !(forecast(errorBefore, passesLeft) <= strategy.precision());
        return !(isEnough(2 * work) || samplesAreDue || 1.5 * work > most)
                || (reliability.kind() == Result.Kind.EXACT && boxes.looksToEndWithin(workForExact(strategy, compute)));
    }

    private double openForEachFailure(Decomposition boxes) {
        Bounds bounds = boxes.bounds();
        return bounds.open()
                / Math.max(bounds.fails(), reliability.unreliability().lower());
    }

    private void sample(HeldSystem system, Optional<HeldDecomposition> decomposed) {
        double most = FOR_SAMPLES * compute.limits().work();
        long seed = new SplittableRandom(strategy.seed()).nextLong();
        if (decomposed.isEmpty() || openForEachFailure(decomposed.get().boxes()) > MOST_OPEN) {
            try {
                sampleRareEvents(system, seed, most);
                return;
            } catch (UndecidedException e) {
                compute.check();
            }
        }
        decomposed.ifPresent(held -> sample(0, held.openStates(seed, compute), most));
    }

    /** The real chances serve the improvement potentials best. A second run is for what is seldom or never at 0. */
    private void sampleRareEvents(HeldSystem system, long seed, double most) {
        Optional<ImportanceEstimator> real = CriticalStateEstimator.of(system, 0, seed, compute);
        real.ifPresent(estimator -> sample(0, estimator, most / 8));
        double leastAtZero = known.leastAtZero(mostRaised);
        boolean raising = real.isEmpty() || system.isSeldomAtZero(leastAtZero / FAR_APART);
        real.ifPresent(estimator -> sample(0, estimator, raising ? most / 2 : most));
        if (raising) {
            CriticalStateEstimator.of(system, leastAtZero, seed + 1, compute)
                    .ifPresent(estimator -> sample(real.isPresent() ? 1 : 0, estimator, most / 2));
        }
    }

    private void sample(int run, ImportanceEstimator estimator, double most) {
        while (!isEnough(2 * estimator.work()) && estimator.work() < most) {
            estimator.sample(compute);
            known.offer(run, estimator.estimates());
        }
    }
}
