package org.msn.engine.internal.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;

/** The reductions that look at the whole graph. */
final class GlobalRules {
    private GlobalRules() {}

    /** Closes each direction of a link that the source cannot reach, or that cannot reach the sink. */
    static FlowGraph withoutDeadEnds(FlowGraph graph) {
        int[][] incident = graph.incidence();
        BitSet fed = reach(graph, incident, FlowGraph.SOURCE, Link::outOf);
        BitSet drained = reach(graph, incident, FlowGraph.SINK, Link::into);
        return graph.withLinks(graph.links().stream()
                .map(link -> link.carrying(
                        fed.get(link.tail()) && drained.get(link.head()) ? link.forward() : Levels.ZERO,
                        fed.get(link.head()) && drained.get(link.tail()) ? link.backward() : Levels.ZERO))
                .toList());
    }

    private static BitSet reach(
            FlowGraph graph, int[][] incident, int start, BiFunction<Link, Integer, Levels> direction) {
        BitSet reached = new BitSet();
        reached.set(start);
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int vertex = waiting.pop();
            for (int index : incident[vertex]) {
                Link link = graph.links().get(index);
                if (!direction.apply(link, vertex).isZero() && !reached.get(link.other(vertex))) {
                    reached.set(link.other(vertex));
                    waiting.push(link.other(vertex));
                }
            }
        }
        return reached;
    }

    /** A hazard to a single link is no common cause, and becomes part of that link's capacities. */
    static FlowGraph withoutLoneHazards(FlowGraph graph) {
        Map<Integer, Long> victims = graph.links().stream()
                .flatMap(link -> link.hazards().stream())
                .collect(Collectors.groupingBy(hazard -> hazard, Collectors.counting()));
        List<Link> links = new ArrayList<>();
        for (Link link : graph.links()) {
            List<Integer> shared = new ArrayList<>();
            Link folded = link;
            for (int hazard : link.hazards()) {
                if (victims.getOrDefault(hazard, 0L) > 1) {
                    shared.add(hazard);
                } else {
                    Chance spared = graph.hazards().get(hazard);
                    folded = folded.carrying(
                            folded.forward().provided(spared), folded.backward().provided(spared));
                }
            }
            links.add(folded.under(shared));
        }
        return graph.withLinks(links);
    }

    /** Counts in the largest unit that divides every capacity below the demand, which then rounds up. */
    static FlowGraph inLargestUnit(FlowGraph graph) {
        long unit = graph.largestUnit();
        return graph.inUnits(value -> (value + unit - 1) / unit);
    }
}
