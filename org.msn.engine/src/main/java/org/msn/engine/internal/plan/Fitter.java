package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Watch;

/** The test of one state, for one thread. */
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

    /**
     * Tells whether a component has a part in the latest failure. All that have none could be at their best at once.
     */
    default boolean isToBlame(int component) {
        return true;
    }

    /** The quickest test that is exact for a question. */
    static Fitter of(Layout layout, Watch watch) {
        boolean fewPaths = layout.question().timeLimit().isPresent() && TimedPaths.areFew(layout, watch);
        return fewPaths ? bySearch(layout, watch) : byBranching(layout, watch);
    }

    /** Branch and bound, unless the question's numbers are too odd for it. */
    static Fitter byBranching(Layout layout, Watch watch) {
        Fitter search = bySearch(layout, watch);
        IntStream demands = IntStream.range(0, layout.demands().size());
        List<Traveller> travellers;
        if (layout.question().timeLimit().isPresent()) {
            if (!TimedTraveller.canRoute(layout)) {
                return search;
            }
            travellers = demands.<Traveller>mapToObj(demand -> new TimedTraveller(layout, demand, watch))
                    .toList();
        } else if (Questions.firstLossyArc(layout.question().network()).isEmpty()) {
            travellers = Bundle.of(layout, watch);
        } else if (LossyTraveller.canRoute(layout)) {
            travellers = demands.<Traveller>mapToObj(demand -> new LossyTraveller(layout, demand, watch))
                    .toList();
        } else {
            return search;
        }
        return new SharingFitter(layout, travellers, search, watch);
    }

    private static Fitter bySearch(Layout layout, Watch watch) {
        PlanSearch search = new PlanSearch(layout, PlanSearch.Spreading.ACYCLIC, watch);
        return (state, assured) -> {
            List<char[]> found = new ArrayList<>();
            return search.search(state, (plan, needs) -> found.add(needs)) ? found.get(0) : null;
        };
    }
}
