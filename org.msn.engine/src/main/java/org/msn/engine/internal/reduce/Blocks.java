package org.msn.engine.internal.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;

/**
 * Splits a graph at its cut vertices (Hopcroft and Tarjan 1973), in linear time. The whole demand must cross every
 * block between the source and the sink, and the other blocks carry nothing.
 */
final class Blocks {
    private final FlowGraph graph;
    private final int[] treeLink;
    private final int[] blockOf;
    private final List<List<Link>> blocks = new ArrayList<>();

    private record Stretch(List<Link> links, int entry, int exit) {}

    private Blocks(FlowGraph graph) {
        this.graph = graph;
        treeLink = new int[graph.vertices()];
        blockOf = new int[graph.links().size()];
    }

    /** Returns independent graphs that all work exactly when the given one does. Its sink must be within reach. */
    static List<FlowGraph> inSeries(FlowGraph graph) {
        Blocks search = new Blocks(graph);
        search.findBlocks();
        List<FlowGraph> parts = new ArrayList<>();
        for (Stretch stretch : independent(search.fromSinkToSource())) {
            parts.add(graph.part(stretch.links(), stretch.entry(), stretch.exit()));
            if (!graph.isUnlimited(stretch.entry())) {
                Link through = new Link(
                        FlowGraph.SOURCE,
                        FlowGraph.SINK,
                        graph.capacities().get(stretch.entry()),
                        Levels.ZERO,
                        List.of());
                parts.add(graph.part(List.of(through), FlowGraph.SOURCE, FlowGraph.SINK));
            }
        }
        return parts;
    }

    private void findBlocks() {
        int[][] incident = graph.incidence();
        int[] depth = new int[graph.vertices()];
        int[] low = new int[graph.vertices()];
        int[] tried = new int[graph.vertices()];
        Deque<Integer> open = new ArrayDeque<>();
        int at = FlowGraph.SOURCE;
        depth[at] = 1;
        treeLink[at] = -1;
        while (at != FlowGraph.SOURCE || tried[at] < incident[at].length) {
            if (tried[at] < incident[at].length) {
                int link = incident[at][tried[at]++];
                int next = graph.links().get(link).other(at);
                if (depth[next] == 0) {
                    open.push(link);
                    treeLink[next] = link;
                    depth[next] = depth[at] + 1;
                    low[next] = depth[next];
                    at = next;
                } else if (link != treeLink[at] && depth[next] < depth[at]) {
                    open.push(link);
                    low[at] = Math.min(low[at], depth[next]);
                }
            } else {
                int parent = parent(at);
                low[parent] = Math.min(low[parent], low[at]);
                if (low[at] >= depth[parent]) {
                    closeBlock(open, treeLink[at]);
                }
                at = parent;
            }
        }
    }

    private void closeBlock(Deque<Integer> open, int firstLink) {
        List<Integer> members = new ArrayList<>();
        int link;
        do {
            link = open.pop();
            blockOf[link] = blocks.size();
            members.add(link);
        } while (link != firstLink);
        blocks.add(members.stream().sorted().map(graph.links()::get).toList());
    }

    private int parent(int vertex) {
        return graph.links().get(treeLink[vertex]).other(vertex);
    }

    private List<Stretch> fromSinkToSource() {
        List<Stretch> chain = new ArrayList<>();
        int at = FlowGraph.SINK;
        while (at != FlowGraph.SOURCE) {
            int exit = at;
            int block = blockOf[treeLink[at]];
            while (at != FlowGraph.SOURCE && blockOf[treeLink[at]] == block) {
                at = parent(at);
            }
            chain.add(new Stretch(blocks.get(block), at, exit));
        }
        return chain;
    }

    /** Blocks under a common hazard do not fail on their own, so they stay together, with all that lies between. */
    private static List<Stretch> independent(List<Stretch> chain) {
        Map<Integer, Integer> lastVictim = new HashMap<>();
        for (int i = 0; i < chain.size(); i++) {
            for (int hazard : hazards(chain.get(i))) {
                lastVictim.put(hazard, i);
            }
        }
        List<Stretch> joined = new ArrayList<>();
        int first = 0;
        int last = 0;
        for (int i = 0; i < chain.size(); i++) {
            for (int hazard : hazards(chain.get(i))) {
                last = Math.max(last, lastVictim.getOrDefault(hazard, i));
            }
            if (last <= i) {
                List<Link> links = chain.subList(first, i + 1).stream()
                        .flatMap(block -> block.links().stream())
                        .toList();
                joined.add(new Stretch(
                        links, chain.get(i).entry(), chain.get(first).exit()));
                first = i + 1;
            }
        }
        return joined;
    }

    private static List<Integer> hazards(Stretch stretch) {
        return stretch.links().stream().flatMap(link -> link.hazards().stream()).toList();
    }
}
