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
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.diagram.Diagram;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.flow.Levels;
import org.msn.engine.internal.flow.Link;
import org.msn.engine.internal.order.OrderSearch;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.plan.Topology;

/**
 * The route of the papers, for any question: find the d-MPs, and take the probability that the state lies above one of
 * them. Their number grows exponentially with the network, so it is for small ones, or for tight time limits.
 */
public final class VectorsMethod {
    private final Layout layout;
    private final List<char[]> vectors = new ArrayList<>();
    private final Diagram diagram;

    public VectorsMethod(Layout layout, Filter filter, Watch watch) {
        this.layout = layout;
        MinimalVectors.list(
                layout,
                filter,
                vector -> {
                    vectors.add(vector);
                    watch.checkMemory(vectors.size() * (64 + 2L * vector.length));
                },
                watch);
        watch.progress(0.5);
        diagram = HazardLayers.weave(layout, new UnionDiagram(vectors, order(watch), watch), watch);
    }

    public List<char[]> vectors() {
        return vectors;
    }

    public Diagram diagram() {
        return diagram;
    }

    public Answer answer(Watch watch) {
        if (!isAboveAny(layout.extreme(true)) || isAboveAny(layout.extreme(false))) {
            return Answer.certain(Method.VECTORS, isAboveAny(layout.extreme(true)));
        }
        return Answer.exact(Method.VECTORS, diagram.reliability(watch));
    }

    private boolean isAboveAny(char[] state) {
        return vectors.stream()
                .anyMatch(vector -> IntStream.range(0, state.length).allMatch(i -> vector[i] <= state[i]));
    }

    /**
     * The components that any vector uses. An order that keeps the sweep's frontier narrow keeps a diagram small, too.
     */
    private int[] order(Watch watch) {
        Topology topology = layout.topology();
        BitSet used = new BitSet();
        for (char[] vector : vectors) {
            IntStream.range(0, vector.length).filter(i -> vector[i] > 0).forEach(used::set);
        }
        IdentityHashMap<Link, Integer> arcs = new IdentityHashMap<>();
        List<Link> links = new ArrayList<>();
        used.stream().filter(component -> component < topology.arcs()).forEach(arc -> {
            links.add(Link.certain(2 + topology.from(2 * arc), 2 + topology.to(2 * arc), 1));
            arcs.put(links.get(links.size() - 1), arc);
        });
        FlowGraph shape =
                new FlowGraph(1, Collections.nCopies(2 + topology.nodes(), Levels.certain(1)), links, List.of());

        Map<Integer, Integer> componentOfNode = new HashMap<>();
        used.stream()
                .filter(component -> component >= topology.arcs())
                .forEach(component -> componentOfNode.put(
                        2
                                + topology.node(layout.components()
                                        .get(component)
                                        .element()
                                        .name()),
                        component));
        Set<Integer> order = new LinkedHashSet<>();
        for (Link link : OrderSearch.candidates(shape, 1, watch).get(0).graph().links()) {
            Stream.of(componentOfNode.get(link.tail()), componentOfNode.get(link.head()), arcs.get(link))
                    .filter(Objects::nonNull)
                    .forEach(order::add);
        }
        used.stream().forEach(order::add);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
