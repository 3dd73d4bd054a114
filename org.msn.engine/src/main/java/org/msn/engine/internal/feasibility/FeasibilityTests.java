package org.msn.engine.internal.feasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.plan.PlanSearch;
import org.msn.engine.internal.plan.TimedPaths;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.system.FeasibilityTest;

/** Chooses the test of a state for a question. A state gives each component one of its levels, hazards aside. */
public final class FeasibilityTests {
    private FeasibilityTests() {}

    /** The quickest test that is exact for a question. */
    public static FeasibilityTest of(IndexedQuestion indexed, ComputeBudget compute) {
        boolean fewPaths = indexed.question().timeLimit().isPresent() && TimedPaths.areFew(indexed, compute);
        return fewPaths ? bySearch(indexed, compute) : byBranching(indexed, compute);
    }

    /** Branch and bound, unless the question's numbers are too odd for it. */
    public static FeasibilityTest byBranching(IndexedQuestion indexed, ComputeBudget compute) {
        FeasibilityTest search = bySearch(indexed, compute);
        IntStream demands = IntStream.range(0, indexed.demands().size());
        List<DemandRouter> routers;
        if (indexed.question().timeLimit().isPresent()) {
            if (!QuickestPathRouter.canRoute(indexed)) {
                return search;
            }
            routers = demands.<DemandRouter>mapToObj(demand -> new QuickestPathRouter(indexed, demand, compute))
                    .toList();
        } else if (Questions.firstLossyArc(indexed.question().network()).isEmpty()) {
            routers = SingleFlowRouter.of(indexed, compute);
        } else if (LossyRouter.canRoute(indexed)) {
            routers = demands.<DemandRouter>mapToObj(demand -> new LossyRouter(indexed, demand, compute))
                    .toList();
        } else {
            return search;
        }
        return new MulticommoditySearch(indexed, routers, search, compute);
    }

    private static FeasibilityTest bySearch(IndexedQuestion indexed, ComputeBudget compute) {
        PlanSearch search = new PlanSearch(indexed, PlanSearch.Spreading.ACYCLIC, compute);
        return (state, assured) -> {
            List<char[]> found = new ArrayList<>();
            return search.search(state, (plan, needs) -> found.add(needs)) ? found.get(0) : null;
        };
    }
}
