package org.msn.engine.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Question;
import org.msn.engine.Routing;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.feasibility.FeasibilityTests;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Topology;
import org.msn.engine.internal.plan.Plan;
import org.msn.engine.internal.plan.PlanSearch;

/**
 * Finds the one plan that is most likely to fit, by branch and bound: a plan only gets less likely as it grows.
 *
 * <p>The cost is exponential in the size of the network at worst.
 */
public final class BestRouting implements PlanSearch.Visitor {
    private final IndexedQuestion indexed;
    private @Nullable Routing best;

    /** The negative logarithm of the best probability, which tells plans apart even where that is all but 1. */
    private double leastRisk = Double.POSITIVE_INFINITY;

    private BestRouting(IndexedQuestion indexed) {
        this.indexed = indexed;
    }

    public static Partial<Routing> of(Question question, ComputeBudget compute) {
        BestRouting search = new BestRouting(new IndexedQuestion(question));
        try {
            search.run(compute);
            return new Partial<>(search.best().orElse(new Routing(0, List.of())), Optional.empty());
        } catch (SolverException e) {
            return new Partial<>(
                    search.best().orElseThrow(() -> e),
                    Optional.of("a likelier plan may exist, but " + e.getMessage()));
        }
    }

    private void run(ComputeBudget compute) {
        if (FeasibilityTests.of(indexed, compute).fits(indexed.extreme(true))) {
            new PlanSearch(indexed, PlanSearch.Spreading.ACYCLIC, compute).search(indexed.extreme(true), this);
        }
    }

    /** The best plan so far. */
    private Optional<Routing> best() {
        return Optional.ofNullable(best);
    }

    @Override
    public boolean isPromising(Plan plan) {
        return risk(plan::leastLevel) < leastRisk;
    }

    @Override
    public boolean accept(Plan plan, char[] needs) {
        double risk = risk(component -> needs[component]);
        if (risk < leastRisk) {
            leastRisk = risk;
            List<Routing.Route> routes = IntStream.range(0, indexed.demands().size())
                    .mapToObj(demand -> route(plan, demand))
                    .toList();
            best = new Routing(new Chance(Math.exp(-risk), -Math.expm1(-risk)).reliability(), routes);
        }
        return risk == 0;
    }

    private double risk(IntUnaryOperator level) {
        double risk = 0;
        for (int i = 0; i < indexed.components().size(); i++) {
            Component component = indexed.components().get(i);
            int needed = level.applyAsInt(i);
            if (needed > 0) {
                risk += risk(new Chance(component.chance(needed, component.top()), component.chance(0, needed - 1)));
            }
        }
        for (IndexedQuestion.IndexedHazard hazard : indexed.hazards()) {
            risk += hazard.victims().stream().anyMatch(victim -> level.applyAsInt(victim) > 0)
                    ? risk(hazard.spared())
                    : 0;
        }
        return risk;
    }

    private static double risk(Chance chance) {
        return chance.fails() < 0.5 ? -Math.log1p(-chance.fails()) : -Math.log(chance.works());
    }

    /** The legs of a demand's flow, each after all that feed it. */
    private Routing.Route route(Plan plan, int demand) {
        Topology topology = indexed.topology();
        int[] feeding = new int[topology.nodes()];
        topology.edges().filter(edge -> plan.entering(demand, edge) > 0).forEach(edge -> feeding[topology.to(edge)]++);
        Deque<Integer> ready = indexed.demands().get(demand).sources().stream()
                .map(topology::node)
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Routing.Leg> legs = new ArrayList<>();
        while (!ready.isEmpty()) {
            int node = ready.remove();
            for (int edge : topology.edgesOutOf(node)) {
                long units = plan.entering(demand, edge);
                if (units > 0) {
                    legs.add(new Routing.Leg(
                            topology.arcOf(edge).name(),
                            topology.nodeName(node),
                            topology.nodeName(topology.to(edge)),
                            units));
                    if (--feeding[topology.to(edge)] == 0) {
                        ready.add(topology.to(edge));
                    }
                }
            }
        }
        return new Routing.Route(indexed.demands().get(demand), legs);
    }
}
