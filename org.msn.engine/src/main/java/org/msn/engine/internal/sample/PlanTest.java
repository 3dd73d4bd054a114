package org.msn.engine.internal.sample;

import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.Fitter;

/** Tests states by a search for a plan. That is slow, so it remembers the plans found, and the states that fail. */
final class PlanTest implements StateTest {
    private final Fitter fitter;
    private final char[] top;
    private final Watch watch;
    private final Corners plans;
    private final Corners failures;
    private char[] latestFailure;

    PlanTest(Fitter fitter, char[] top, Watch watch) {
        this.fitter = fitter;
        this.top = top;
        this.watch = watch;
        plans = Corners.below(top);
        failures = Corners.above(top);
        latestFailure = top;
    }

    @Override
    public boolean fails(char[] state) {
        watch.tick();
        char[] failure = failures.find(state);
        if (failure == null) {
            failure = prove(state);
            if (failure == null) {
                return false;
            }

            failures.add(failure);
        }
        latestFailure = failure;
        return true;
    }

    @Override
    public int provenLevel(int variable) {
        return latestFailure[variable];
    }

    /** If a state fails, returns it with all that has no part in that at its best. */
    private char @Nullable [] prove(char[] state) {
        if (plans.find(state) != null) {
            return null;
        }
        char[] needs = fitter.fit(state, state);
        if (needs != null) {
            plans.add(needs);
            return null;
        }
        char[] failure = state.clone();
        for (int variable = 0; variable < top.length; variable++) {
            if (failure[variable] < top[variable] && !fitter.isToBlame(variable)) {
                failure[variable] = top[variable];
            }
        }
        return failure;
    }
}
