package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Watch;

/** Goes through the plans that meet all the demands of any question within a state, one demand after the other. */
public final class PlanSearch {
    private final Layout layout;
    private final List<Router> routers = new ArrayList<>();

    /** Receives the plans. */
    public interface Visitor {
        /** Takes a complete plan with the least state that it fits, and tells whether the search is over. */
        boolean accept(Plan plan, char[] needs);

        /** Tells whether a partial plan is worth completing. Its loads will only grow. */
        default boolean isPromising(Plan plan) {
            return true;
        }
    }

    /** How to list the flows of a demand that may split. */
    public enum Spreading {
        /** As the papers do. Where goods deteriorate, flows on paths miss some plans, so this is not followed. */
        OVER_PATHS,
        ACYCLIC
    }

    public PlanSearch(Layout layout, Spreading spreading, Watch watch) {
        this.layout = layout;
        Losses losses = new Losses(layout.question().network());
        boolean lossless = Questions.firstLossyArc(layout.question().network()).isEmpty();
        for (int demand = 0; demand < layout.demands().size(); demand++) {
            watch.check();
            Approach approach = new Approach(layout, demand);
            if (layout.question().timeLimit().isPresent()) {
                routers.add(new TimedPaths(layout, approach, losses, watch));
            } else {
                routers.add(
                        spreading == Spreading.OVER_PATHS && lossless
                                ? new PathFlows(layout, approach, watch)
                                : new AcyclicFlows(approach, losses, watch));
            }
        }
    }

    /** Returns whether the visitor ended the search. */
    public boolean search(char[] state, Visitor visitor) {
        Plan plan = new Plan(layout, state);
        return eachFitsAlone(plan) && new From(0, plan, visitor).proceed();
    }

    /** Without this, a demand that has no way at all would be tried again for every way of those before it. */
    private boolean eachFitsAlone(Plan plan) {
        From none = new From(routers.size(), plan, (found, needs) -> true);
        return routers.stream().skip(1).allMatch(router -> router.route(plan, none));
    }

    private final class From implements Router.Next {
        private final int demand;
        private final Plan plan;
        private final Visitor visitor;

        From(int demand, Plan plan, Visitor visitor) {
            this.demand = demand;
            this.plan = plan;
            this.visitor = visitor;
        }

        @Override
        public boolean proceed() {
            if (demand < routers.size()) {
                return routers.get(demand).route(plan, new From(demand + 1, plan, visitor));
            }
            char[] needs = plan.needs();
            return needs != null && visitor.accept(plan, needs);
        }

        @Override
        public boolean isPromising() {
            return visitor.isPromising(plan);
        }
    }
}
