package org.msn.engine.internal.vectors;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.msn.engine.Demand;
import org.msn.engine.Filter;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.Extremes;
import org.msn.engine.internal.plan.Fitter;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.plan.PlanSearch;
import org.msn.engine.internal.sweep.SweepScope;

/**
 * Finds the d-MPs of a question: it lists the plans, rounds their loads up to levels, and filters out the minimal
 * states.
 */
public final class MinimalVectors {
    private static final int BYTES_PER_CANDIDATE = 128;

    private MinimalVectors() {}

    /** Refuses a filter that does not apply. */
    public static void require(Question question, Filter filter) {
        if (filter == Filter.MAX_FLOW) {
            SweepScope.obstacle(question).ifPresent(obstacle -> {
                throw obstacle.refusal("the maximum-flow filter");
            });
        }
    }

    /** Hands on each d-MP. None is handed on before it is known to be one. */
    public static void list(Layout layout, Filter filter, Consumer<char[]> receiver, Watch watch) {
        if (filter == Filter.AUTO && areJustTheAcyclicFlows(layout)) {
            forEachPlan(layout, filter, receiver, watch);
        } else if (filter == Filter.MAX_FLOW
                || (filter == Filter.AUTO
                        && SweepScope.obstacle(layout.question()).isEmpty())) {
            Fitter maximumFlow = Fitter.of(layout, watch);
            forEachCandidate(
                    layout,
                    filter,
                    candidate -> {
                        if (Extremes.isMinimal(candidate, maximumFlow)) {
                            receiver.accept(candidate);
                        }
                    },
                    watch);
        } else {
            List<char[]> candidates = new ArrayList<>();
            forEachCandidate(layout, filter, candidates::add, watch);
            MergeSearch.minimal(candidates, watch).forEach(receiver);
        }
    }

    /**
     * For one plain demand, every arc of an acyclic flow lies in a cut that the flow fills. So where each load is a
     * level of its own, each such flow is a different d-MP, and no filter is needed.
     */
    public static boolean areJustTheAcyclicFlows(Layout layout) {
        if (layout.demands().size() != 1
                || SweepScope.obstacle(layout.question()).isPresent()) {
            return false;
        }
        Demand demand = layout.demands().get(0);
        return layout.components().stream().allMatch(component -> {
            int highestUsed = (int) Math.min(component.top(), demand.amount());
            return component.element().weight().of(demand).equals(Rational.ONE)
                    && component.capacity(highestUsed) == highestUsed;
        });
    }

    private static void forEachCandidate(Layout layout, Filter filter, Consumer<char[]> receiver, Watch watch) {
        Set<CharBuffer> seen = new HashSet<>();
        forEachPlan(
                layout,
                filter,
                needs -> {
                    if (seen.add(CharBuffer.wrap(needs))) {
                        watch.checkMemory(seen.size() * (BYTES_PER_CANDIDATE + 2L * needs.length));
                        receiver.accept(needs);
                    }
                },
                watch);
    }

    private static void forEachPlan(Layout layout, Filter filter, Consumer<char[]> receiver, Watch watch) {
        new PlanSearch(
                        layout,
                        filter == Filter.AUTO ? PlanSearch.Spreading.ACYCLIC : PlanSearch.Spreading.OVER_PATHS,
                        watch)
                .search(layout.top(), (plan, needs) -> {
                    receiver.accept(needs);
                    return false;
                });
    }
}
