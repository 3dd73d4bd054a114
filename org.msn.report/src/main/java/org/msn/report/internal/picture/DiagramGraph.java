package org.msn.report.internal.picture;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.msn.Direction;
import org.msn.engine.Connection;
import org.msn.engine.Demand;
import org.msn.engine.Node;
import org.msn.engine.Question;

/** The shape of a network, with the ends of the demands or the connection on it. Equal graphs get the same layout. */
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
                ends(question, Connection::sources, Demand::sources),
                ends(question, Connection::targets, Demand::sinks));
    }

    private static Set<String> ends(
            Question question,
            Function<Connection, List<String>> ofConnection,
            Function<Demand, List<String>> ofDemand) {
        return Stream.concat(
                        question.connection().stream().map(ofConnection),
                        question.demands().stream().map(ofDemand))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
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
