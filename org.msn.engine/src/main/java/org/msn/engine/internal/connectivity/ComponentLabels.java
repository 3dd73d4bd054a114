package org.msn.engine.internal.connectivity;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says which component each edge and event of an unreduced graph is, so that it can be held up or down. A node that a
 * hazard names is then an event of its own, which that hazard brings about.
 */
public final class ComponentLabels {
    private final IdentityHashMap<Edge, String> arcs = new IdentityHashMap<>();
    private final Map<Integer, String> nodes = new HashMap<>();
    private final Map<Integer, List<Integer>> hazards = new HashMap<>();

    void name(Edge edge, String arc) {
        arcs.put(edge, arc);
    }

    void name(int event, String node, List<Integer> itsHazards) {
        nodes.put(event, node);
        hazards.put(event, itsHazards);
    }

    public @Nullable String of(Edge edge) {
        return arcs.get(edge);
    }

    public @Nullable String of(int event) {
        return nodes.get(event);
    }

    /** The events that bring an event about. */
    public List<Integer> causesOf(int event) {
        return hazards.getOrDefault(event, List.of());
    }
}
