package org.msn.engine.internal.reduce;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;

/** A flow graph under repair. It merges parallel links as they come, and remembers which vertices have changed. */
final class LinkGraph {
    /** Past this many pairs of levels, a sum is left to the sweep, which can be stopped and minds its memory. */
    private static final long MAX_PAIRS = 1 << 18;

    private final FlowGraph original;
    private final List<Levels> capacities;
    private final List<Map<Key, Link>> incident = new ArrayList<>();
    private final Set<Integer> changed = new LinkedHashSet<>();

    /** Links with the same key can be merged. Those too large to merge differ in {@code copy}. */
    record Key(int low, int high, List<Integer> hazards, int copy) {}

    LinkGraph(FlowGraph graph) {
        original = graph;
        capacities = new ArrayList<>(graph.capacities());
        capacities.forEach(unused -> incident.add(new LinkedHashMap<>()));
    }

    Map<Key, Link> linksAt(int vertex) {
        return incident.get(vertex);
    }

    Levels capacity(int vertex) {
        return capacities.get(vertex);
    }

    boolean isUnlimited(int vertex) {
        return capacity(vertex).least() >= original.demand();
    }

    void makeUnlimited(int vertex) {
        capacities.set(vertex, Levels.certain(original.demand()));
    }

    /** Takes the next vertex whose links have changed, other than the source and the sink. */
    OptionalInt nextChanged() {
        Iterator<Integer> waiting = changed.iterator();
        if (!waiting.hasNext()) {
            return OptionalInt.empty();
        }
        int vertex = waiting.next();
        waiting.remove();
        return OptionalInt.of(vertex);
    }

    void add(Link given) {
        Link link = withoutReturns(given.from(Math.min(given.tail(), given.head())));
        if (link.isZero() || link.tail() == link.head()) {
            return;
        }
        Key key = new Key(link.tail(), link.head(), link.hazards(), 0);
        Link twin = linksAt(link.tail()).get(key);
        while (twin != null && levels(twin) * levels(link) > MAX_PAIRS) {
            key = new Key(key.low(), key.high(), key.hazards(), key.copy() + 1);
            twin = linksAt(link.tail()).get(key);
        }
        if (twin != null) {
            link = link.carrying(
                    link.forward().plus(twin.forward(), original.demand()),
                    link.backward().plus(twin.backward(), original.demand()));
        }
        linksAt(key.low()).put(key, link);
        linksAt(key.high()).put(key, link);
        markEnds(key);
    }

    void remove(Key key) {
        linksAt(key.low()).remove(key);
        linksAt(key.high()).remove(key);
        markEnds(key);
    }

    /** Removes the links of a vertex, and returns them with that vertex as their tail. */
    List<Link> detach(int vertex) {
        List<Link> links =
                linksAt(vertex).values().stream().map(link -> link.from(vertex)).toList();
        List.copyOf(linksAt(vertex).keySet()).forEach(this::remove);
        return links;
    }

    FlowGraph toGraph() {
        List<Link> links = new ArrayList<>();
        for (int vertex = 0; vertex < incident.size(); vertex++) {
            for (Link link : linksAt(vertex).values()) {
                if (link.tail() == vertex) {
                    links.add(link);
                }
            }
        }
        return new FlowGraph(original.demand(), capacities, links, original.hazards())
                .part(links, FlowGraph.SOURCE, FlowGraph.SINK);
    }

    private void markEnds(Key key) {
        IntStream.of(key.low(), key.high())
                .filter(end -> !FlowGraph.isTerminal(end))
                .forEach(changed::add);
    }

    private static long levels(Link link) {
        return Math.max(link.forward().size(), link.backward().size());
    }

    /** No flow needs to enter the source or leave the sink. Either is the tail here, as they have the least numbers. */
    private static Link withoutReturns(Link link) {
        return switch (link.tail()) {
            case FlowGraph.SOURCE -> link.carrying(link.forward(), Levels.ZERO);
            case FlowGraph.SINK -> link.carrying(Levels.ZERO, link.backward());
            default -> link;
        };
    }
}
