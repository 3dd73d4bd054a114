package org.msn.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Losses;
import org.msn.engine.internal.indexed.SourceDistances;
import org.msn.engine.internal.question.Capabilities;
import org.msn.engine.internal.question.Feature;
import org.msn.engine.internal.question.Questions;

/** Goes through the plans that meet all the demands of any question within a state, one demand after the other. */
public final class PlanSearch {
    public static final Capabilities CAPABILITIES = Capabilities.of(
            "a search through all plans",
            Feature.TIME_LIMIT,
            Feature.BUDGET,
            Feature.SEVERAL_DEMANDS,
            Feature.CROSSING_DEMANDS,
            Feature.WEIGHTS,
            Feature.WEIGHTS_BY_COMMODITY,
            Feature.DETERIORATION,
            Feature.NODE_CAPACITIES,
            Feature.HAZARDS,
            Feature.DUPLEX);

    private final IndexedQuestion indexed;
    private final ComputeBudget compute;
    private final List<FlowEnumerator> routers = new ArrayList<>();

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

    public PlanSearch(IndexedQuestion indexed, Spreading spreading, ComputeBudget compute) {
        CAPABILITIES.require(indexed.question());
        this.indexed = indexed;
        this.compute = compute;
        Losses losses = new Losses(indexed.topology());
        boolean lossless = Questions.firstLossyArc(indexed.question().network()).isEmpty();
        for (int demand = 0; demand < indexed.demands().size(); demand++) {
            compute.check();
            SourceDistances distances = new SourceDistances(indexed, demand);
            if (indexed.question().timeLimit().isPresent()) {
                routers.add(new TimedPaths(indexed, distances, losses, compute));
            } else {
                routers.add(
                        spreading == Spreading.OVER_PATHS && lossless
                                ? new PathFlows(indexed, distances, compute)
                                : new AcyclicFlows(distances, losses, compute));
            }
        }
    }

    /** Returns whether the visitor ended the search. */
    public boolean search(char[] state, Visitor visitor) {
        Plan plan = new Plan(indexed, state);
        return eachFitsAlone(plan) && new From(0, plan, visitor).proceed();
    }

    /** Without this, a demand that has no way at all would be tried again for every way of those before it. */
    private boolean eachFitsAlone(Plan plan) {
        From none = new From(routers.size(), plan, (found, needs) -> true);
        return routers.stream().skip(1).allMatch(router -> router.route(plan, none));
    }

    private final class From implements FlowEnumerator.Next {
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
            compute.spend(15L * indexed.components().size());
            char[] needs = plan.needs();
            return needs != null && visitor.accept(plan, needs);
        }

        @Override
        public boolean isPromising() {
            return visitor.isPromising(plan);
        }
    }
}
