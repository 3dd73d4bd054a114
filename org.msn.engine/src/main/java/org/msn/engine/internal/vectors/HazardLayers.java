package org.msn.engine.internal.vectors;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;

/**
 * Gives the diagram of a union its probabilities, and weaves the hazards in. Each is drawn just before its first victim
 * and forgotten after its last, so hazards that are local cost little.
 */
final class HazardLayers {
    private final IndexedQuestion indexed;
    private final UnionDiagram union;
    private final ComputeBudget compute;
    private final Diagram diagram = new Diagram();
    private List<Place> places;

    /** A node of the union, with the hazards that have struck and still matter. */
    private record Place(int node, Set<Integer> struck) {}

    private HazardLayers(IndexedQuestion indexed, UnionDiagram union, ComputeBudget compute) {
        this.indexed = indexed;
        this.union = union;
        this.compute = compute;
        places = List.of(new Place(union.root(), Set.of()));
    }

    static Diagram weave(IndexedQuestion indexed, UnionDiagram union, ComputeBudget compute) {
        if (union.root() < 0) {
            Diagram decided = new Diagram();
            decided.add(new Diagram.Layer(null, new double[] {1}, new int[] {union.root()}), compute);
            return decided;
        }
        return new HazardLayers(indexed, union, compute).weave();
    }

    private Diagram weave() {
        Map<Integer, Set<Integer>> hazardsOf = new HashMap<>();
        Map<Integer, Integer> lastLayer = new HashMap<>();
        for (int hazard = 0; hazard < indexed.hazards().size(); hazard++) {
            for (int victim : indexed.hazards().get(hazard).victims()) {
                hazardsOf.computeIfAbsent(victim, unused -> new TreeSet<>()).add(hazard);
            }
        }
        for (int layer = 0; layer < union.layers(); layer++) {
            for (int hazard : hazardsOf.getOrDefault(union.component(layer), Set.of())) {
                lastLayer.put(hazard, layer);
            }
        }
        Set<Integer> drawn = new HashSet<>();
        for (int layer = 0; layer < union.layers(); layer++) {
            int current = layer;
            Set<Integer> hazards = hazardsOf.getOrDefault(union.component(layer), Set.of());
            hazards.stream().filter(drawn::add).forEach(this::drawHazard);
            drawComponent(layer, hazards, hazard -> lastLayer.getOrDefault(hazard, 0) > current);
        }
        return diagram;
    }

    private void drawHazard(int hazard) {
        Chance spared = indexed.hazards().get(hazard).spared();
        addLayer(
                null,
                new double[] {spared.works(), spared.fails()},
                (place, outcome) -> outcome == 0
                        ? place
                        : new Place(
                                place.node(),
                                Stream.concat(place.struck().stream(), Stream.of(hazard))
                                        .collect(Collectors.toSet())));
    }

    private void drawComponent(int layer, Set<Integer> hazards, Predicate<Integer> stillMatters) {
        Component component = indexed.components().get(union.component(layer));
        int[] thresholds = union.thresholds(layer);
        // One more outcome, which has no chance, holds the component at its best.
        int held = thresholds.length;
        double[] chances = new double[held + 1];
        for (int outcome = 0; outcome < held; outcome++) {
            chances[outcome] = component.chance(
                    thresholds[outcome], outcome + 1 < held ? thresholds[outcome + 1] - 1 : component.top());
        }
        addLayer(component.element().name(), chances, (place, outcome) -> {
            int effective = outcome == held ? held - 1 : Collections.disjoint(place.struck(), hazards) ? outcome : 0;
            Set<Integer> struck = hazards.isEmpty()
                    ? place.struck()
                    : place.struck().stream().filter(stillMatters).collect(Collectors.toSet());
            return new Place(union.successor(layer, place.node(), effective), struck);
        });
    }

    private void addLayer(@Nullable String component, double[] chances, BiFunction<Place, Integer, Place> move) {
        Map<Place, Integer> next = new LinkedHashMap<>();
        int[] successors = new int[Math.multiplyExact(places.size(), chances.length)];
        for (int edge = 0; edge < successors.length; edge++) {
            compute.spend(300);
            compute.checkMemory(next.size() * 400L);
            Place to = move.apply(places.get(edge / chances.length), edge % chances.length);
            successors[edge] = to.node() < 0 ? to.node() : next.computeIfAbsent(to, unused -> next.size());
        }
        diagram.add(new Diagram.Layer(component, chances, successors), compute);
        places = List.copyOf(next.keySet());
    }
}
