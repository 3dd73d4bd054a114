package org.msn.engine.internal.strategy;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.connectivity.AllOrNothing;
import org.msn.engine.internal.connectivity.ConnectivityGraph;
import org.msn.engine.internal.connectivity.ConnectivityReduction;
import org.msn.engine.internal.connectivity.ConnectivitySystem;
import org.msn.engine.internal.connectivity.sweep.ConnectivitySweep;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.sweep.SweepCache;
import org.msn.engine.internal.system.TestPool;

/**
 * For questions in which only paths matter: the sweep, and then that of the likeliest states or, where the network is
 * too wide even for that, decomposition.
 */
final class ConnectivityChain implements MethodChain {
    /** The share of the time limit that bounds may take before sampling. */
    private static final double BRIEFLY = 0.08;

    /**
     * The shares within which the exact value must be forecast: beside precise bounds, and those that give all digits.
     */
    private static final double IN_GOOD_TIME = 0.6;

    private static final double SOON = 0.05;

    /** Bounds whose relative half-width is below this give all the digits that are printed. */
    private static final double ALL_DIGITS = 1e-6;

    private static final double WORK_FOR_FIRST_BOUNDS = 5e7;

    /** With more than this open after the first bounds, decomposition gets nowhere. */
    private static final double MOST_OPEN = 0.05;

    /** Up to here, a parameter sweep gains more from one diagram of cut tables than from partitions at each point. */
    private static final int MOST_ARCS_FOR_A_REUSED_DIAGRAM = 200;

    private final Strategy strategy;
    private final ConnectivitySweep sweep;
    private final ComputeBudget whole;
    private @Nullable Decomposition decomposition;
    private @Nullable Narrowing narrowing;

    private ConnectivityChain(ConnectivityGraph graph, Strategy strategy, ComputeBudget compute) {
        this.strategy = strategy;
        whole = compute;
        sweep = new ConnectivitySweep(ConnectivityReduction.of(graph, compute));
    }

    /**
     * The chain, if it is the best for a question. With one target, the sweep of cut tables does better on directed
     * arcs, and takes a wider frontier.
     */
    static Optional<MethodChain> of(Question question, Strategy strategy, ComputeBudget compute) {
        boolean sweeps = strategy.method() == Method.AUTO || strategy.method() == Method.SWEEP;
        return AllOrNothing.graphOf(question)
                .filter(graph -> graph.certainty().isEmpty())
                .flatMap(graph -> {
                    boolean oneTarget = graph.targets().cardinality() == 1;
                    boolean diagramIsReused = !strategy.cache().equals(SweepCache.NONE)
                            && question.network().arcs().size() <= MOST_ARCS_FOR_A_REUSED_DIAGRAM;
                    if (oneTarget && (!sweeps || graph.isDirected() || diagramIsReused)) {
                        return Optional.empty();
                    }
                    ConnectivityChain chain = new ConnectivityChain(graph, strategy, compute);
                    return oneTarget && !chain.sweep.fits(compute) ? Optional.empty() : Optional.of(chain);
                });
    }

    private Narrowing narrowing() {
        if (narrowing == null) {
            TestPool tests = new TestPool(new ConnectivitySystem(sweep.factors()), whole);
            decomposition = new Decomposition(tests);
            narrowing = new Narrowing(tests, decomposition, Chance.CERTAIN, BRIEFLY, strategy.seed());
        }
        return narrowing;
    }

    @Override
    public Solution exactly(BestKnownResult bestKnown, boolean patient, ComputeBudget compute) {
        if (strategy.method() != Method.DECOMPOSE) {
            return Solution.exact(Answer.exact(
                    Method.SWEEP,
                    sweep.exactly(bestKnown, work -> patient || isWorthWaitingFor(work, bestKnown), compute)));
        }
        double work = WORK_FOR_FIRST_BOUNDS;
        do {
            narrowing().decide(work, bestKnown, compute);
            work *= 2;
        } while (decomposition()
                .filter(boxes -> !boxes.isOver()
                        && boxes.looksToEndWithin(2 * compute.limits().work()))
                .isPresent());
        return Solution.exact(exactAfterAll().orElseThrow(compute::outOfTime));
    }

    private boolean isWorthWaitingFor(double work, BestKnownResult bestKnown) {
        double error = bestKnown.best().map(Answer::relativeError).orElse(1.0);
        return !bestKnown.isPrecise()
                || work
                        < (error < ALL_DIGITS ? SOON : IN_GOOD_TIME)
                                * whole.limits().work();
    }

    private Optional<Decomposition> decomposition() {
        return Optional.ofNullable(decomposition);
    }

    @Override
    public void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute) {
        if (strategy.method() != Method.DECOMPOSE && sweep.fits(compute)) {
            sweep.narrow(bestKnown, briefly ? BRIEFLY * compute.limits().work() : Double.POSITIVE_INFINITY, compute);
        } else if (strategy.method() != Method.SWEEP) {
            narrowing().decide(WORK_FOR_FIRST_BOUNDS, bestKnown, compute.quiet());
            if (!briefly || decomposition().orElseThrow().bounds().open() < MOST_OPEN) {
                narrowing().bound(bestKnown, briefly, compute);
            }
        }
    }

    @Override
    public void sample(BestKnownResult bestKnown, ComputeBudget compute) {
        narrowing().sample(bestKnown, compute);
    }

    @Override
    public Optional<Answer> certainty() {
        return Optional.empty();
    }

    @Override
    public Optional<Answer> exactAfterAll() {
        if (strategy.method() != Method.DECOMPOSE && sweep.factors().parts().isEmpty()) {
            return Optional.of(Answer.exact(Method.SWEEP, sweep.factors().solved()));
        }
        return Optional.ofNullable(narrowing).flatMap(Narrowing::exact);
    }
}
