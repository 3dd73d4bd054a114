package org.msn.dsl.internal.generator;

import java.util.HashMap;
import java.util.Map;
import org.msn.dsl.internal.msn.Arc;
import org.msn.dsl.internal.msn.Capacity;
import org.msn.dsl.internal.msn.Cost;
import org.msn.dsl.internal.msn.Deterioration;
import org.msn.dsl.internal.msn.Hazard;
import org.msn.dsl.internal.msn.Lead;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Node;
import org.msn.dsl.internal.msn.Rate;
import org.msn.dsl.internal.msn.Weight;
import org.msn.dsl.internal.scoping.NetworkScope;

/** Makes the engine's network from a valid one of the model. */
final class NetworkGenerator {
    private final NetworkScope scope;
    private final Pieces pieces;
    private final Map<Rate, org.msn.engine.Rate> rates = new HashMap<>();

    NetworkGenerator(Network network, Pieces pieces) {
        this.scope = NetworkScope.of(network);
        this.pieces = pieces;
    }

    org.msn.engine.Network generate() {
        var network = org.msn.engine.Network.builder();
        scope.nodes().forEach(node -> network.add(node(node)));
        scope.arcs().forEach(arc -> network.add(arc(arc)));
        for (Hazard hazard : scope.hazards()) {
            network.add(new org.msn.engine.Hazard(
                    hazard.getName(), pieces.probability(hazard), QuestionGenerator.names(hazard.getComponents())));
        }
        return network.build();
    }

    private org.msn.engine.Node node(Node node) {
        var made = org.msn.engine.Node.named(node.getName());
        made = scope.attribute(node, Capacity.class)
                .map(pieces::capacity)
                .map(made::withCapacity)
                .orElse(made);
        made = scope.attribute(node, Weight.class)
                .map(this::rate)
                .map(made::withWeight)
                .orElse(made);
        made = scope.attribute(node, Cost.class)
                .map(this::rate)
                .map(made::withCost)
                .orElse(made);
        return scope.attribute(node, Lead.class)
                .map(pieces::lead)
                .map(made::withLead)
                .orElse(made);
    }

    private org.msn.engine.Arc arc(Arc arc) {
        String tail = arc.getTail().getName();
        String head = arc.getHead().getName();
        var capacity = pieces.capacity(scope.attribute(arc, Capacity.class).orElseThrow());
        var made = arc.isDirected()
                ? org.msn.engine.Arc.directed(arc.getName(), tail, head, capacity)
                : org.msn.engine.Arc.undirected(arc.getName(), tail, head, capacity);
        made = scope.attribute(arc, Weight.class)
                .map(this::rate)
                .map(made::withWeight)
                .orElse(made);
        made = scope.attribute(arc, Cost.class)
                .map(this::rate)
                .map(made::withCost)
                .orElse(made);
        made = scope.attribute(arc, Lead.class)
                .map(pieces::lead)
                .map(made::withLead)
                .orElse(made);
        return scope.attribute(arc, Deterioration.class)
                .map(pieces::keeps)
                .map(made::withKeeps)
                .orElse(made);
    }

    private org.msn.engine.Rate rate(Rate rate) {
        return rates.computeIfAbsent(rate, pieces::rate);
    }
}
