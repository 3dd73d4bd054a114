package org.msn.engine.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.msn.engine.Demand;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.Chance;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;
import org.msn.engine.internal.flow.SingleFlow;
import org.msn.engine.internal.reduce.Reduction;

/** Answers a question by the frontier sweep: makes it one flow, reduces that, orders each part and sweeps it. */
public final class SweepMethod {
    private SweepMethod() {}

    public static Answer answer(Question question, Watch watch) {
        SweepScope.obstacle(question).ifPresent(obstacle -> {
            throw obstacle.refusal("the sweep method");
        });
        List<Demand> demands = Questions.positiveDemands(question);
        if (demands.isEmpty()) {
            return Answer.certain(Method.SWEEP, true);
        }
        FlowGraph graph = SingleFlow.of(question.network(), demands);
        if (graph.greatestFlow(watch) < graph.demand()) {
            return Answer.certain(Method.SWEEP, false);
        }
        if (graph.leastFlow(watch) == graph.demand()) {
            return Answer.certain(Method.SWEEP, true);
        }
        return Answer.exact(Method.SWEEP, sweep(Reduction.factors(graph, watch), watch));
    }

    private static Chance sweep(List<FlowGraph> factors, Watch watch) {
        double links =
                factors.stream().mapToInt(factor -> factor.links().size()).sum();
        double done = 0;
        Chance all = Chance.CERTAIN;
        for (FlowGraph factor : factors) {
            double start = done;
            double share = factor.links().size() / links;
            Sweep sweep = new Sweep(Trials.bestOrdered(withFailingVerticesAsThreats(factor), watch), watch);
            all = all.and(sweep.run(part -> watch.progress(start + part * share)));
            done += share;
        }
        return all;
    }

    /**
     * A vertex that passes all or nothing costs only a flag as a threat to its links, where a capacity costs a slot.
     */
    private static FlowGraph withFailingVerticesAsThreats(FlowGraph graph) {
        List<Levels> capacities = new ArrayList<>(graph.capacities());
        List<Link> links = new ArrayList<>(graph.links());
        List<Chance> threats = new ArrayList<>(graph.threats());
        int[][] incident = graph.incidence();
        for (int vertex = 0; vertex < graph.vertices(); vertex++) {
            Levels capacity = capacities.get(vertex);
            if (capacity.size() == 2 && capacity.least() == 0 && capacity.greatest() == graph.demand()) {
                for (int index : incident[vertex]) {
                    Link link = links.get(index);
                    links.set(index, link.under(Link.union(link.threats(), List.of(threats.size()))));
                }
                threats.add(new Chance(capacity.chance(1), capacity.chance(0)));
                capacities.set(vertex, Levels.certain(graph.demand()));
            }
        }
        return new FlowGraph(graph.demand(), capacities, links, threats);
    }
}
