package org.msn.engine.internal.strategy;

import java.util.Optional;
import org.msn.engine.Question;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.flow.SingleFlowSystem;
import org.msn.engine.internal.sample.Sampler;
import org.msn.engine.internal.sweep.SweepMethod;
import org.msn.engine.internal.system.TestPool;

/** For questions that come down to one flow: the sweep, and then the sweep of only the likeliest tables. */
final class SingleFlowChain implements MethodChain {
    /** The share of the time limit that the work for bounds may take before sampling. */
    private static final double BRIEFLY = 0.08;

    private final SweepMethod sweep;
    private final long seed;

    SingleFlowChain(Question question, Strategy strategy, ComputeBudget compute) {
        seed = strategy.seed();
        sweep = new SweepMethod(question, strategy.cache(), compute);
    }

    @Override
    public Solution exactly(BestKnownResult bestKnown, boolean patient, ComputeBudget compute) {
        return Solution.exact(sweep.exactly(bestKnown, compute));
    }

    @Override
    public void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute) {
        sweep.narrow(bestKnown, briefly ? BRIEFLY * compute.limits().work() : Double.POSITIVE_INFINITY, compute);
    }

    @Override
    public Optional<Answer> certainty() {
        return sweep.certainty();
    }

    @Override
    public Optional<Answer> exactAfterAll() {
        return sweep.exact();
    }

    @Override
    public void sample(BestKnownResult bestKnown, ComputeBudget compute) {
        Sampler.Receiver receiver = (unreliability, samples) -> {
            bestKnown.offer(Answer.estimate(unreliability, sweep.solved(), bestKnown.roundingError()), samples);
            compute.progress(bestKnown.progress());
            return bestKnown.isPrecise();
        };
        new Sampler(new TestPool(new SingleFlowSystem(sweep.unsolved()), compute), seed, receiver, compute).run();
    }
}
