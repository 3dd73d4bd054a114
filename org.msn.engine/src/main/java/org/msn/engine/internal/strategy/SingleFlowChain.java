package org.msn.engine.internal.strategy;

import java.util.Optional;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Solver;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.flow.SingleFlowSystem;
import org.msn.engine.internal.sweep.SweepMethod;
import org.msn.engine.internal.system.TestPool;

/**
 * For questions that come down to one flow: the frontier sweep, then the sweep of only the likeliest tables, and then
 * the general methods on the parts that are left.
 */
final class SingleFlowChain implements MethodChain {
    /** The shares of the time limit that the sweep's bounds may take before sampling, and those of decomposition. */
    private static final double BRIEFLY = 0.08;

    private static final double VERY_BRIEFLY = 0.02;

    /**
     * The shares of the time limit within which the exact value must be forecast, beside precise or tight bounds. A
     * short time limit ends the sweep by itself, and does not lower them.
     */
    private static final double IN_GOOD_TIME = 0.35;

    private static final double SOON = 0.05;

    /** Bounds whose relative half-width is below this give the first three digits. */
    private static final double TIGHT = 1e-3;

    /** With fewer links, the sweep is soon over, or soon has bounds of its own. */
    private static final int FEWEST_LINKS_FOR_FIRST_BOUNDS = 150;

    private static final double WORK_FOR_FIRST_BOUNDS = 5e6;

    private final SweepMethod sweep;
    private final Strategy strategy;
    private final ComputeBudget whole;
    private Optional<Narrowing> rest = Optional.empty();

    SingleFlowChain(Question question, Strategy strategy, ComputeBudget compute) {
        this.strategy = strategy;
        whole = compute;
        sweep = new SweepMethod(question, strategy.cache(), compute);
    }

    @Override
    public Solution exactly(BestKnownResult bestKnown, boolean patient, ComputeBudget compute) {
        if (patient) {
            return Solution.exact(sweep.exactly(bestKnown, work -> true, compute));
        }
        if (compute.isContentWithBounds() && !sweep.unsolved().isEmpty()) {
            Narrowing narrowing = ofUnsolvedParts(IN_GOOD_TIME);
            narrowing.bound(bestKnown, true, compute.quiet());
            if (bestKnown.isPrecise()) {
                return narrowing.exact().map(Solution::exact).orElseThrow(ComputeBudget::notSoon);
            }
        }
        // The later points of a parameter sweep take less time than their first bounds would.
        if (strategy.cache().isEmpty()
                && sweep.unsolved().stream().anyMatch(part -> part.links().size() >= FEWEST_LINKS_FOR_FIRST_BOUNDS)) {
            ofUnsolvedParts(VERY_BRIEFLY).decide(WORK_FOR_FIRST_BOUNDS, bestKnown, compute.quiet());
        }
        return Solution.exact(sweep.exactly(bestKnown, work -> isWorthWaitingFor(work, bestKnown), compute));
    }

    private boolean isWorthWaitingFor(double work, BestKnownResult bestKnown) {
        boolean tight = bestKnown
                .best()
                .filter(answer -> answer.relativeError() < TIGHT)
                .isPresent();
        return !bestKnown.isPrecise()
                || work
                        < (tight ? SOON : IN_GOOD_TIME)
                                * Math.max(whole.limits().work(), whole.portion() * Solver.DEFAULT_TIMEOUT.toNanos());
    }

    private Narrowing ofUnsolvedParts(double share) {
        TestPool tests = new TestPool(new SingleFlowSystem(sweep.unsolved()), whole);
        return new Narrowing(tests, new Decomposition(tests), sweep.solved(), share, strategy.seed());
    }

    @Override
    public void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute) {
        if (!briefly || !bestKnown.isPrecise()) {
            sweep.narrow(bestKnown, briefly ? BRIEFLY * compute.limits().work() : Double.POSITIVE_INFINITY, compute);
        }
    }

    @Override
    public void sample(BestKnownResult bestKnown, ComputeBudget compute) {
        Narrowing narrowing = ofUnsolvedParts(VERY_BRIEFLY);
        rest = Optional.of(narrowing);
        if (strategy.method() == Method.AUTO) {
            narrowing.bound(bestKnown, true, compute);
        }
        if (!bestKnown.isPrecise()) {
            narrowing.sample(bestKnown, compute);
        }
    }

    @Override
    public Optional<Answer> certainty() {
        return sweep.certainty();
    }

    @Override
    public Optional<Answer> exactAfterAll() {
        return sweep.exact().or(() -> rest.flatMap(Narrowing::exact));
    }
}
