package org.msn.engine.internal.sample;

import java.util.SplittableRandom;
import org.msn.engine.internal.system.StateTest;

/**
 * Takes failing states from one stage to a cooler one, for one thread.
 *
 * <p>Each variable in turn is drawn afresh at the cooler stage, given that the state must still fail. The weight is the
 * chance of that condition at the cooler stage over its chance at the hotter. So a variable that the failure does not
 * depend on has the weight 1, and adds no variance, however many of those there are.
 */
final class Walker {
    private final StateTest test;

    Walker(StateTest test) {
        this.test = test;
    }

    /** Draws a state, and tells whether it fails. */
    boolean drawsFailure(TemperedDistribution stage, char[] state, SplittableRandom random) {
        stage.draw(state, random);
        return test.fails(state);
    }

    /** Cools a failing state in place, and returns the logarithm of its weight. */
    double cool(char[] state, TemperedDistribution from, TemperedDistribution to, SplittableRandom random) {
        if (!test.fails(state)) {
            throw new IllegalStateException("Only a state that fails can be cooled");
        }
        double logWeight = 0;
        for (int variable = 0; variable < state.length; variable++) {
            int top = to.top(variable);
            int ceiling =
                    state[variable] == top ? top : highestFailing(state, variable, test.provenLevel(variable), top);
            if (ceiling < top) {
                logWeight +=
                        StrictMath.log(to.chanceOfAtMost(variable, ceiling) / from.chanceOfAtMost(variable, ceiling));
            }
            state[variable] = to.draw(variable, ceiling, random);
        }
        return logWeight;
    }

    /** For each variable, the highest level to which it alone could be raised, with the state still failing. */
    char[] ceilings(char[] failure, char[] top) {
        char[] state = failure.clone();
        char[] ceilings = new char[state.length];
        if (!test.fails(state)) {
            throw new IllegalStateException("Only a state that fails has ceilings");
        }
        // One proof settles most variables. It must be read before a test of another state replaces it.
        for (int variable = 0; variable < state.length; variable++) {
            ceilings[variable] = (char) test.provenLevel(variable);
        }
        for (int variable = 0; variable < state.length; variable++) {
            ceilings[variable] = (char) highestFailing(state, variable, ceilings[variable], top[variable]);
            state[variable] = failure[variable];
        }
        return ceilings;
    }

    private int highestFailing(char[] state, int variable, int proven, int top) {
        int fails = Math.max(state[variable], proven);
        int works = top + 1;
        // Mostly the very next level works, or none does.
        for (int tries = 0; works - fails > 1; tries++) {
            int level = tries == 0 ? fails + 1 : tries == 1 ? top : (fails + works) >>> 1;
            state[variable] = (char) level;
            if (test.fails(state)) {
                fails = level;
            } else {
                works = level;
            }
        }
        return fails;
    }
}
