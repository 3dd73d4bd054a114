package org.msn.report.internal.picture;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.msn.dsl.internal.msn.Direction;
import org.msn.engine.Node;
import org.msn.engine.Question;

/** The shape of a network, with the ends of the demands on it. Equal graphs get the same layout. */
public record DiagramGraph(List<String> nodes, List<Link> arcs, Set<String> sources, Set<String> sinks) {
    public static DiagramGraph of(Question question) {
        return new DiagramGraph(
                question.network().nodes().stream().map(Node::name).toList(),
                question.network().arcs().stream()
                        .map(arc -> new Link(
                                arc.name(),
                                arc.tail(),
                                arc.head(),
                                arc.isDuplex()
                                        ? Direction.DUPLEX
                                        : arc.isDirected() ? Direction.DIRECTED : Direction.UNDIRECTED))
                        .toList(),
                question.demands().stream()
                        .flatMap(demand -> demand.sources().stream())
                        .collect(Collectors.toSet()),
                question.demands().stream()
                        .flatMap(demand -> demand.sinks().stream())
                        .collect(Collectors.toSet()));
    }

    public boolean canBeDrawn() {
        return nodes.size() + arcs.size() <= NetworkLayout.MOST_ELEMENTS;
    }

    /** An arc, as far as a drawing cares. */
    public record Link(String name, String tail, String head, Direction direction) {
        boolean directed() {
            return direction == Direction.DIRECTED;
        }
    }
}
