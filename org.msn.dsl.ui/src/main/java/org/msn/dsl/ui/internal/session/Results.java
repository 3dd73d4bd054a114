package org.msn.dsl.ui.internal.session;

import java.util.List;
import org.msn.dsl.internal.run.Outcome;

/**
 * What is known of a model's results at one moment.
 *
 * @param stale whether the rows belong to an earlier text
 */
public record Results(Phase phase, List<ResultRow> rows, boolean stale) {
    public static final Results NONE = new Results(Phase.COMPUTING, List.of(), false);

    /** How far the latest text has got. */
    public enum Phase {
        COMPUTING,
        /** The text has changed, and is computed only once it is saved. */
        WAITING,
        DONE,
        STOPPED,
        HAS_ERRORS,
        NO_ANALYSIS
    }

    Results outdated(Phase next) {
        return new Results(next, rows, true);
    }

    Results in(Phase next) {
        return new Results(next, rows, stale);
    }

    /** Those of the rows that have one. */
    public List<Outcome> outcomes() {
        return rows.stream().flatMap(row -> row.outcome().stream()).toList();
    }

    /** One line for the user. */
    public String describe() {
        String state =
                switch (phase) {
                    case COMPUTING -> "Computing...";
                    case WAITING -> "Save the model to compute it.";
                    case DONE -> rows.size() == 1 ? "1 result, up to date." : rows.size() + " results, up to date.";
                    case STOPPED -> "Stopped before the end.";
                    case HAS_ERRORS -> "The model has errors.";
                    case NO_ANALYSIS -> "The model has no analysis. Add one to see a reliability.";
                };
        return stale && !rows.isEmpty() ? state + " These results are of an earlier text." : state;
    }
}
