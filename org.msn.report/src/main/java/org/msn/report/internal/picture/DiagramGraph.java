package org.msn.report.internal.picture;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.msn.Direction;
import org.msn.engine.Arc;
import org.msn.engine.Connection;
import org.msn.engine.Coordinates;
import org.msn.engine.Demand;
import org.msn.engine.Network;
import org.msn.engine.Node;
import org.msn.engine.Question;

/**
 * The shape of a network, with the ends of the demands or the connection on it. Equal graphs get the same layout.
 *
 * @param coordinates those of the nodes that have any
 * @param possible the arcs that carry nothing unless an option is bought
 */
public record DiagramGraph(
        List<String> nodes,
        List<Link> arcs,
        Set<String> sources,
        Set<String> sinks,
        Map<String, Coordinates> coordinates,
        Set<String> possible) {

    public static DiagramGraph of(Question question) {
        Network network = question.network();
        Map<String, Coordinates> coordinates = new HashMap<>();
        network.nodes().forEach(node -> node.place().ifPresent(place -> coordinates.put(node.name(), place)));
        Set<String> changed = network.options().stream()
                .flatMap(option -> option.targets().stream())
                .collect(Collectors.toSet());
        return new DiagramGraph(
                network.nodes().stream().map(Node::name).toList(),
                network.arcs().stream().map(Link::of).toList(),
                ends(question, Connection::sources, Demand::sources),
                ends(question, Connection::targets, Demand::sinks),
                coordinates,
                network.arcs().stream()
                        .filter(arc -> changed.contains(arc.name())
                                && arc.capacity().orElseThrow().greatest() == 0)
                        .map(Arc::name)
                        .collect(Collectors.toSet()));
    }

    DiagramGraph withEnds(Set<String> newSources, Set<String> newSinks) {
        return new DiagramGraph(nodes, arcs, newSources, newSinks, coordinates, possible);
    }

    /** The name of a node, or that of an arc with its ends. */
    public String title(String element) {
        return arcs.stream()
                .filter(arc -> arc.name().equals(element))
                .map(Link::title)
                .findFirst()
                .orElse(element);
    }

    /** The arcs, in groups that join the same two nodes. */
    Collection<List<Link>> parallels() {
        return arcs.stream()
                .collect(Collectors.groupingBy(
                        arc -> Set.of(arc.tail(), arc.head()), LinkedHashMap::new, Collectors.toList()))
                .values();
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
