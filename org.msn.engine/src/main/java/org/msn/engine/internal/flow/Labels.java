package org.msn.engine.internal.flow;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which component each link and vertex of a graph stands for. Only a graph that has not been reduced has any. */
public final class Labels {
    private final IdentityHashMap<Link, String> arcs = new IdentityHashMap<>();
    private final Map<Integer, String> nodes = new HashMap<>();
    private final Map<Integer, List<Integer>> hazardsToNodes = new HashMap<>();

    void name(Link link, String arc) {
        arcs.put(link, arc);
    }

    void name(int vertex, String node, List<Integer> hazards) {
        nodes.put(vertex, node);
        hazardsToNodes.put(vertex, hazards);
    }

    public @Nullable String of(Link link) {
        return arcs.get(link);
    }

    public @Nullable String of(int vertex) {
        return nodes.get(vertex);
    }

    /** The hazards to a vertex itself. In a graph without labels, they are laid on its links. */
    public List<Integer> hazardsTo(int vertex) {
        return hazardsToNodes.getOrDefault(vertex, List.of());
    }
}
