package org.msn.dsl.ui.internal.session;

import java.util.List;
import org.msn.dsl.internal.run.Outcome;

/**
 * What is known of a model's results at one moment.
 *
 * @param stale whether the outcomes belong to an earlier text
 */
public record Results(Phase phase, List<Outcome> outcomes, boolean stale) {
    static final Results NONE = new Results(Phase.COMPUTING, List.of(), false);

    /** How far the latest text has got. */
    public enum Phase {
        COMPUTING,
        DONE,
        STOPPED,
        HAS_ERRORS,
        NO_ANALYSIS
    }

    Results outdated() {
        return new Results(Phase.COMPUTING, outcomes, true);
    }

    Results in(Phase next) {
        return new Results(next, outcomes, stale);
    }
}
