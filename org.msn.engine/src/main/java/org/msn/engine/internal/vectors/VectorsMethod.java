package org.msn.engine.internal.vectors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Topology;
import org.msn.engine.internal.order.OrderSearch;

/**
 * The route of the papers, for any question: find the d-MPs, and take the probability that the state lies above one of
 * them. Their number grows exponentially with the network, so it is for small ones, or for tight time limits.
 */
public final class VectorsMethod {
    private final IndexedQuestion indexed;
    private final List<char[]> vectors = new ArrayList<>();
    private final Diagram diagram;

    public VectorsMethod(IndexedQuestion indexed, Filter filter, ComputeBudget compute) {
        this.indexed = indexed;
        MinimalVectors.list(
                indexed,
                filter,
                vector -> {
                    vectors.add(vector);
                    compute.checkMemory(vectors.size() * (64 + 2L * vector.length));
                },
                compute);
        compute.progress(0.5);
        diagram = HazardLayers.weave(indexed, new UnionDiagram(vectors, order(compute), compute), compute);
    }

    public List<char[]> vectors() {
        return vectors;
    }

    public Diagram diagram() {
        return diagram;
    }

    public Answer answer(ComputeBudget compute) {
        if (!isAboveAny(indexed.extreme(true)) || isAboveAny(indexed.extreme(false))) {
            return Answer.certain(Method.VECTORS, isAboveAny(indexed.extreme(true)));
        }
        return Answer.exact(Method.VECTORS, diagram.reliability(compute));
    }

    private boolean isAboveAny(char[] state) {
        return vectors.stream()
                .anyMatch(vector -> IntStream.range(0, state.length).allMatch(i -> vector[i] <= state[i]));
    }

    /**
     * The components that any vector uses. An order that keeps the sweep's frontier narrow keeps a diagram small, too.
     */
    private int[] order(ComputeBudget compute) {
        Topology topology = indexed.topology();
        BitSet used = new BitSet();
        for (char[] vector : vectors) {
            IntStream.range(0, vector.length).filter(i -> vector[i] > 0).forEach(used::set);
        }
        IdentityHashMap<Link, Integer> arcs = new IdentityHashMap<>();
        List<Link> links = new ArrayList<>();
        used.stream()
                .filter(component -> component < topology.network().arcs().size())
                .forEach(arc -> {
                    links.add(Link.certain(2 + topology.from(2 * arc), 2 + topology.to(2 * arc), 1));
                    arcs.put(links.get(links.size() - 1), arc);
                });
        FlowGraph shape =
                new FlowGraph(1, Collections.nCopies(2 + topology.nodes(), Levels.certain(1)), links, List.of());

        Map<Integer, Integer> componentOfNode = new HashMap<>();
        used.stream()
                .filter(component -> component >= topology.network().arcs().size())
                .forEach(component -> componentOfNode.put(
                        2
                                + topology.node(indexed.components()
                                        .get(component)
                                        .element()
                                        .name()),
                        component));
        Set<Integer> order = new LinkedHashSet<>();
        for (Link link :
                OrderSearch.candidates(shape, 1, compute).get(0).graph().links()) {
            Stream.of(componentOfNode.get(link.tail()), componentOfNode.get(link.head()), arcs.get(link))
                    .filter(Objects::nonNull)
                    .forEach(order::add);
        }
        used.stream().forEach(order::add);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
