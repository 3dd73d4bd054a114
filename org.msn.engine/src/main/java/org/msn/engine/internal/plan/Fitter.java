package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Question;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Watch;

/** The test of one state. */
public interface Fitter {
    /**
     * Looks for a plan that fits a state.
     *
     * @param assured levels that cost nothing to use, which the plan should keep to where it can
     * @return the least state that the plan fits, or null if there is no plan
     */
    char @Nullable [] fit(char[] state, char[] assured);

    default boolean fits(char[] state) {
        return fit(state, state) != null;
    }

    /** The quickest test that is exact for a question. */
    static Fitter of(Layout layout, Watch watch) {
        Question question = layout.question();
        Fitter search = bySearch(layout, watch);
        if (question.timeLimit().isPresent()) {
            return search;
        }
        FlowFitter flows = new FlowFitter(layout, search, watch);
        if (Questions.firstLossyArc(question.network()).isEmpty()) {
            return flows;
        }
        // What does not fit even without losses is far quicker to rule out than to search.
        return (state, assured) -> flows.eachFitsAlone(state) ? search.fit(state, assured) : null;
    }

    private static Fitter bySearch(Layout layout, Watch watch) {
        PlanSearch search = new PlanSearch(layout, PlanSearch.Spreading.ACYCLIC, watch);
        return (state, assured) -> {
            List<char[]> found = new ArrayList<>();
            return search.search(state, (plan, needs) -> found.add(needs)) ? found.get(0) : null;
        };
    }
}
