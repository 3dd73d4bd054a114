package org.msn.engine.internal;

import java.util.Optional;
import org.msn.engine.Question;
import org.msn.engine.internal.sample.FlowStructure;
import org.msn.engine.internal.sample.Structure;
import org.msn.engine.internal.sweep.SweepCache;
import org.msn.engine.internal.sweep.SweepMethod;

/** For questions that come down to one flow: the sweep, and then the sweep of only the likeliest tables. */
final class FlowRoute implements Route {
    /** The share of the time limit that the work for bounds may take before sampling. */
    private static final double BRIEFLY = 0.08;

    private final SweepMethod sweep;

    FlowRoute(Question question, SweepCache cache, Watch watch) {
        sweep = new SweepMethod(question, cache, watch);
    }

    @Override
    public Solution exactly(Interim interim, Watch watch) {
        return Solution.exact(sweep.exactly(interim, watch));
    }

    @Override
    public void bound(Interim interim, boolean briefly, Watch watch) {
        sweep.narrow(interim, briefly ? BRIEFLY * watch.limits().work() : Double.POSITIVE_INFINITY, watch);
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
    public Chance solved() {
        return sweep.solved();
    }

    @Override
    public Structure rest() {
        return new FlowStructure(sweep.unsolved());
    }
}
