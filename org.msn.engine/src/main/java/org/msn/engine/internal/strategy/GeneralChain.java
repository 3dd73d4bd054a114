package org.msn.engine.internal.strategy;

import java.util.Optional;
import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.feasibility.FeasibilityTests;
import org.msn.engine.internal.feasibility.QuestionSystem;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.MonotoneSystem;
import org.msn.engine.internal.vectors.VectorsMethod;

/**
 * For all other questions. Few states with countless plans suit decomposition, and the reverse the vectors, so each
 * gets a short try before either gets a long one. The tries are counted in steps, which are the same on every run.
 */
final class GeneralChain implements MethodChain {
    /** A second or two. */
    private static final long VECTOR_TICKS = 4_000_000;

    private static final long FIRST_BOXES = 20_000;

    /** Hopeful figures for the benchmark machine: the time of a tick, and that of a box for each of its components. */
    private static final double NANOS_PER_TICK = 150;

    private static final double NANOS_PER_COMPONENT = 100;

    /** Past this, the d-MPs are few only if the question is so tight that the short try has found them. */
    private static final int MOST_COMPONENTS_FOR_VECTORS = 40;

    private final IndexedQuestion indexed;
    private final Strategy strategy;
    private final Optional<Answer> certainty;
    private final Decomposition decomposition;

    GeneralChain(Question question, Strategy strategy, ComputeBudget compute) {
        this.strategy = strategy;

        indexed = new IndexedQuestion(question);
        FeasibilityTest test = FeasibilityTests.of(indexed, compute);
        boolean possible = test.fits(indexed.extreme(true));
        certainty = possible && !test.fits(indexed.extreme(false))
                ? Optional.empty()
                : Optional.of(Answer.certain(Method.DECOMPOSE, possible));
        decomposition = new Decomposition(new QuestionSystem(indexed));
    }

    static Solution byVectors(IndexedQuestion indexed, Filter filter, ComputeBudget compute) {
        VectorsMethod vectors = new VectorsMethod(indexed, filter, compute);
        return new Solution(vectors.answer(compute), Optional.of(vectors), Optional.empty());
    }

    @Override
    public Solution exactly(BestKnownResult bestKnown, ComputeBudget compute) {
        boolean auto = strategy.method() == Method.AUTO;
        Optional<Solution> exact = auto ? tryVectors(VECTOR_TICKS, compute.share(0.25), compute) : Optional.empty();
        if (exact.isPresent() || certainty.isPresent()) {
            return exact.orElseGet(() -> Solution.exact(certainty.orElseThrow()));
        }
        try {
            decide(FIRST_BOXES, bestKnown, compute.share(0.2).quiet());
        } catch (SolverException e) {
            compute.check();
        }
        exact = auto && !decomposition.isOver() ? tryVectorsAtLength(compute) : Optional.empty();
        return exact.orElseGet(() -> byDecomposition(bestKnown, compute));
    }

    private Optional<Solution> tryVectorsAtLength(ComputeBudget compute) {
        boolean small = indexed.components().size() <= MOST_COMPONENTS_FOR_VECTORS;
        if (!small && indexed.question().timeLimit().isEmpty()) {
            return Optional.empty();
        }
        double share = small ? 0.3 : 0.08;
        return tryVectors((long) (share * compute.limits().work() / NANOS_PER_TICK), compute.share(2 * share), compute);
    }

    /**
     * The guess at the number of boxes gets better as they are decided, so it is made again whenever they have doubled.
     */
    private Solution byDecomposition(BestKnownResult bestKnown, ComputeBudget compute) {
        while (!decomposition.isOver()) {
            if (decomposition.guessBoxes(compute) > boxesIn(compute.limits().work())) {
                throw compute.outOfTime();
            }
            decide(Math.max(FIRST_BOXES, 2 * decomposition.boxesDecided()), bestKnown, compute);
        }
        return Solution.exact(exactAfterAll().orElseThrow());
    }

    private Optional<Solution> tryVectors(long ticks, ComputeBudget share, ComputeBudget whole) {
        try {
            return Optional.of(byVectors(indexed, strategy.filter(), share.attempt(ticks)));
        } catch (SolverException e) {
            whole.check();
            return Optional.empty();
        }
    }

    @Override
    public void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute) {
        double most = briefly ? 0.05 * boxesIn(compute.limits().work()) : Double.POSITIVE_INFINITY;
        while (!bestKnown.isPrecise() && exactAfterAll().isEmpty()) {
            double before = decomposition.bounds().open();
            long boxes = Math.max(FIRST_BOXES, decomposition.boxesDecided() * 3 / 2);
            decide(boxes, bestKnown, compute.quiet());
            Bounds bounds = decomposition.bounds();
            double roundsLeft = StrictMath.log(most / boxes) / StrictMath.log(1.5);
            double hopedFor = bounds.open() * StrictMath.pow(bounds.open() / before, roundsLeft);
            if (briefly && (roundsLeft < 1 || hopedFor > 2 * bestKnown.precision() * (bounds.fails() + hopedFor))) {
                return;
            }
        }
    }

    private void decide(long mostBoxes, BestKnownResult bestKnown, ComputeBudget compute) {
        try {
            decomposition.decideUpTo(mostBoxes, compute);
        } finally {
            bestKnown.offer(Method.DECOMPOSE, decomposition.bounds());
        }
    }

    private double boxesIn(double nanos) {
        return nanos / NANOS_PER_COMPONENT / indexed.components().size();
    }

    @Override
    public Optional<Answer> certainty() {
        return certainty;
    }

    @Override
    public Optional<Answer> exactAfterAll() {
        return certainty.or(() -> Optional.of(decomposition)
                .filter(Decomposition::isOver)
                .map(over -> Answer.exact(Method.DECOMPOSE, over.bounds().decided())));
    }

    @Override
    public Chance solved() {
        return Chance.CERTAIN;
    }

    @Override
    public MonotoneSystem rest() {
        return new QuestionSystem(indexed);
    }
}
