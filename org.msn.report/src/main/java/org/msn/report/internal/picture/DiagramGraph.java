package org.msn.report.internal.picture;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.msn.Direction;
import org.msn.engine.Arc;
import org.msn.engine.Connection;
import org.msn.engine.Demand;
import org.msn.engine.Node;
import org.msn.engine.Question;

/** The shape of a network, with the ends of the demands or the connection on it. Equal graphs get the same layout. */
public record DiagramGraph(List<String> nodes, List<Link> arcs, Set<String> sources, Set<String> sinks) {
    public static DiagramGraph of(Question question) {
        return new DiagramGraph(
                question.network().nodes().stream().map(Node::name).toList(),
                question.network().arcs().stream().map(Link::of).toList(),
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
        public static Link of(Arc arc) {
            Direction oneWay = arc.isDirected() ? Direction.DIRECTED : Direction.UNDIRECTED;
            return new Link(arc.name(), arc.tail(), arc.head(), arc.isDuplex() ? Direction.DUPLEX : oneWay);
        }

        /** Its name with its ends, as in "e35 (IT – GR)". */
        public String title() {
            String sign =
                    switch (direction) {
                        case UNDIRECTED -> " – ";
                        case DIRECTED -> " → ";
                        case DUPLEX -> " ↔ ";
                    };
            return name + " (" + tail + sign + head + ")";
        }

        boolean directed() {
            return direction == Direction.DIRECTED;
        }
    }
}
