package org.msn.dsl.internal.scoping;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.msn.dsl.internal.msn.Connect;
import org.msn.dsl.internal.msn.Node;

/** The nodes of a 'connect' clause, with those that 'all' stands for. */
public record ConnectEnds(List<Node> sources, List<Node> targets) {
    public static ConnectEnds of(Connect connect, NetworkScope network) {
        List<Node> sources = connect.getSources().isEmpty()
                ? network.nodes().stream().limit(1).toList()
                : connect.getSources();
        Set<Node> taken = new HashSet<>(sources);
        return new ConnectEnds(
                sources,
                connect.getTargets().isEmpty()
                        ? network.nodes().stream()
                                .filter(node -> !taken.contains(node))
                                .toList()
                        : connect.getTargets());
    }
}
