package org.msn.report.internal.content;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.report.internal.picture.DiagramGraph;

/** Names the parts of a network for people. An arc gets its ends, as its own name often tells a reader nothing. */
final class ElementNames {
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, List<String>> failedByHazard = new HashMap<>();

    ElementNames(Network network) {
        network.arcs()
                .forEach(arc -> texts.put(arc.name(), DiagramGraph.Link.of(arc).title()));
        for (Hazard hazard : network.hazards()) {
            texts.put(hazard.name(), hazard.name() + " (hazard)");
            failedByHazard.put(hazard.name(), hazard.components());
        }
    }

    /** An arc, a node or a hazard, as in "e35 (IT – GR)". */
    String text(String name) {
        return texts.getOrDefault(name, name);
    }

    String list(Collection<String> names) {
        return names.stream().map(this::text).collect(Collectors.joining(", "));
    }

    /** What stands for an element in a picture: itself, or all that a hazard fails. */
    List<String> components(String name) {
        return failedByHazard.getOrDefault(name, List.of(name));
    }
}
