package org.msn.engine;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that must be reached, each from any of some sources, through components whose capacity is above 0. Both ends of
 * a path count as its components. Weights, costs, leads and deterioration play no part.
 */
public final class Connection {
    private final List<String> sources;
    private final List<String> targets;

    private Connection(List<String> sources, List<String> targets) {
        this.sources = sources.stream().distinct().toList();
        this.targets = targets.stream().distinct().toList();
    }

    /**
     * Returns the connection of each target to one of the sources.
     *
     * @throws IllegalArgumentException if a list is empty, or the two overlap
     */
    public static Connection of(List<String> sources, List<String> targets) {
        Connection connection = new Connection(sources, targets);
        Arguments.require(
                !sources.isEmpty() && !targets.isEmpty(), "A connection needs a source and a target", connection);
        Arguments.require(
                Collections.disjoint(new HashSet<>(sources), targets), "A source is also a target", connection);
        return connection;
    }

    /**
     * Returns the connection of every other node to one of the sources.
     *
     * @throws IllegalArgumentException if there is no source
     */
    public static Connection toAll(List<String> sources) {
        Arguments.require(!sources.isEmpty(), "A connection needs a source", sources);
        return new Connection(sources, List.of());
    }

    /** Returns the connection of all nodes with each other, for a network with no directed arc. */
    public static Connection all() {
        return new Connection(List.of(), List.of());
    }

    /** Returns the names of the sources. For {@link #all} there are none, until a question has filled them in. */
    public List<String> sources() {
        return sources;
    }

    /**
     * Returns the names of the nodes to be reached. If that is all, there are none until a question has filled them in.
     */
    public List<String> targets() {
        return targets;
    }

    /** The same connection with all its nodes named. */
    Connection in(Network network) {
        sources.forEach(network::requireNode);
        targets.forEach(network::requireNode);
        if (!targets.isEmpty()) {
            return this;
        }
        List<String> nodes = network.nodes().stream().map(Node::name).toList();
        if (sources.isEmpty()) {
            network.arcs()
                    .forEach(arc -> Arguments.require(
                            !arc.isDirected(), "With a directed arc, a connection must name its sources", arc.name()));
        }
        List<String> from = sources.isEmpty() ? nodes.stream().limit(1).toList() : sources;
        Set<String> taken = new HashSet<>(from);
        return of(from, nodes.stream().filter(node -> !taken.contains(node)).toList());
    }

    @Override
    public String toString() {
        return "connect " + (sources.isEmpty() ? "" : sources + " to ") + (targets.isEmpty() ? "all" : targets);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Connection that && sources.equals(that.sources) && targets.equals(that.targets);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sources, targets);
    }
}
