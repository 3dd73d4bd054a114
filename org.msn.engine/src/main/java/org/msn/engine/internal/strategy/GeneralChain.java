package org.msn.engine.internal.strategy;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.msn.engine.Demand;
import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.feasibility.QuestionSystem;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.plan.PlanSearch;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.system.TestPool;
import org.msn.engine.internal.vectors.VectorsMethod;

/**
 * For questions that are no single flow. Few states with countless plans suit decomposition, and the reverse the
 * vectors, so each gets a short try before either gets a long one. The tries are counted in work, which is the same on
 * every run.
 */
final class GeneralChain implements MethodChain {
    /** The ticks of the vectors' first two tries: a twentieth of a second, and a second or so. */
    private static final long FIRST_VECTOR_TICKS = 300_000;

    private static final long VECTOR_TICKS = 9_000_000;
    private static final double NANOS_PER_TICK = 150;

    /** Past these, the d-MPs are few only if the question is so tight that the first try has found them. */
    private static final int MOST_COMPONENTS_FOR_VECTORS = 40;

    private static final int MOST_UNITS_FOR_VECTORS = 24;

    private static final double WORK_FOR_FIRST_BOUNDS = 5e7;
    private static final long WORK_FOR_CERTAINTY = 500_000_000;

    /** The shares of the time limit within which the exact value must be forecast, with and without a good answer. */
    private static final double SOON = 0.02;

    private static final double IN_GOOD_TIME = 0.15;

    /** The share of the time limit that bounds may take before sampling. */
    private static final double BRIEFLY = 0.08;

    private final IndexedQuestion indexed;
    private final Strategy strategy;
    private final TestPool tests;
    private final Decomposition decomposition;
    private final Narrowing narrowing;
    private Optional<Answer> certainty = Optional.empty();

    GeneralChain(Question question, Strategy strategy, ComputeBudget compute) {
        this.strategy = strategy;
        indexed = new IndexedQuestion(question);
        tests = new TestPool(new QuestionSystem(indexed), compute);
        decomposition = new Decomposition(tests);
        narrowing = new Narrowing(tests, decomposition, Chance.CERTAIN, BRIEFLY, strategy.seed());
        findCertainty(WORK_FOR_CERTAINTY);
    }

    private void findCertainty(long work) {
        TestPool.Lane lane = tests.first();
        FeasibilityTest test = lane.test();
        for (boolean best : new boolean[] {true, false}) {
            try {
                if (certainty.isEmpty()
                        && lane.within(work, () -> test.fits(tests.system().extreme(best))) != best) {
                    certainty = Optional.of(Answer.certain(Method.DECOMPOSE, !best));
                }
            } catch (UndecidedException e) {
                lane.compute().check();
            }
        }
    }

    static Solution byVectors(IndexedQuestion indexed, Filter filter, ComputeBudget compute) {
        VectorsMethod vectors = new VectorsMethod(indexed, filter, compute);
        return new Solution(vectors.answer(compute), Optional.of(vectors), Optional.empty());
    }

    @Override
    public Solution exactly(BestKnownResult bestKnown, boolean patient, ComputeBudget compute) {
        Optional<Solution> exact = indexed.demands().size() <= MOST_UNITS_FOR_VECTORS
                ? tryVectors(FIRST_VECTOR_TICKS, compute)
                : Optional.empty();
        if (exact.isPresent() || certainty.isPresent()) {
            return exact.orElseGet(() -> Solution.exact(certainty.orElseThrow()));
        }
        narrowing.decide(WORK_FOR_FIRST_BOUNDS, bestKnown, compute.quiet());
        double limit = compute.limits().work();
        return byDecomposition(bestKnown, () -> SOON * limit, compute.quiet())
                .or(() -> vectorsMayDo()
                        ? tryVectors(bestKnown.isPrecise() && !patient ? VECTOR_TICKS / 6 : VECTOR_TICKS, compute)
                        : Optional.empty())
                .or(() -> patient ? tryVectorsAtLength(compute) : Optional.empty())
                .or(() -> byDecomposition(
                        bestKnown, () -> (patient ? 2 : bestKnown.isPrecise() ? SOON : IN_GOOD_TIME) * limit, compute))
                .orElseThrow(() -> patient ? compute.outOfTime() : ComputeBudget.notSoon());
    }

    private boolean vectorsMayDo() {
        return indexed.question().timeLimit().isPresent()
                || (indexed.components().size() <= MOST_COMPONENTS_FOR_VECTORS
                        && indexed.demands().stream().mapToLong(Demand::amount).sum() <= MOST_UNITS_FOR_VECTORS);
    }

    private Optional<Solution> tryVectorsAtLength(ComputeBudget compute) {
        double share = indexed.components().size() <= MOST_COMPONENTS_FOR_VECTORS ? 0.3 : 0.08;
        return vectorsMayDo()
                ? tryVectors((long) (share * compute.limits().work() / NANOS_PER_TICK), compute)
                : Optional.empty();
    }

    private Optional<Solution> tryVectors(long ticks, ComputeBudget compute) {
        if (strategy.method() != Method.AUTO || !PlanSearch.CAPABILITIES.covers(indexed.question())) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    byVectors(indexed, strategy.filter(), compute.share(0.5).attempt(ticks)));
        } catch (SolverException e) {
            compute.check();
            return Optional.empty();
        }
    }

    /** The forecast gets better as boxes are decided, so it is made again whenever the work has doubled. */
    private Optional<Solution> byDecomposition(
            BestKnownResult bestKnown, DoubleSupplier mostWork, ComputeBudget compute) {
        while (!decomposition.isOver() && decomposition.looksToEndWithin(mostWork.getAsDouble())) {
            narrowing.decide(2.0 * decomposition.work(), bestKnown, compute);
        }
        return exactAfterAll().map(Solution::exact);
    }

    @Override
    public void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute) {
        narrowing.bound(bestKnown, briefly, compute);
    }

    @Override
    public void sample(BestKnownResult bestKnown, ComputeBudget compute) {
        narrowing.sample(bestKnown, compute);
    }

    @Override
    public Optional<Answer> certainty() {
        return certainty;
    }

    @Override
    public Optional<Answer> exactAfterAll() {
        if (certainty.isPresent() || !decomposition.isOver()) {
            return certainty;
        }
        Chance chance = decomposition.bounds().decided();
        if (chance.works() == 0 || chance.fails() == 0) {
            // Either a probability has underflowed, or the first look at the extreme states was too short.
            findCertainty(Long.MAX_VALUE);
        }
        return certainty.or(narrowing::exact);
    }
}
