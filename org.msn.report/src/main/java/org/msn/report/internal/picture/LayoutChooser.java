package org.msn.report.internal.picture;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;

/**
 * Chooses the layout of a network: a map if its nodes have places or it is a large mesh, and otherwise boxes that read
 * from the sources towards the sinks.
 */
public final class LayoutChooser {
    /**
     * Up to here, straight lines with names look as a network does in a textbook. Past it they crowd.
     */
    static final int MOST_STRAIGHT_ARCS = 30;

    /** Past this, the boxes of a network in layers are too small to read. */
    private static final int MOST_LAYERED_NODES = 60;

    private static final double MUCH_BETTER = 1.25;

    /** The way in which a picture reads. */
    enum Orientation {
        RIGHTWARDS,
        DOWNWARDS
    }

    static {
        // Registers the copiers that ELK's default options need.
        LayoutMetaDataService.getInstance();
    }

    private LayoutChooser() {}

    /**
     * Lays a graph out, to read rightwards unless downwards fits an area of the given size much better.
     *
     * @throws CancellationException if it is cancelled
     */
    public static NetworkLayout toFit(DiagramGraph graph, double width, double height, BooleanSupplier cancelled) {
        if (MapLayout.hasPlaces(graph) || isLargeMesh(graph)) {
            return MapLayout.of(graph, width, height, cancelled);
        }
        ToDoubleFunction<NetworkLayout> scale =
                layout -> Math.min(1, Math.min(width / layout.width(), height / layout.height()));
        NetworkLayout rightwards = layOut(graph, Orientation.RIGHTWARDS, cancelled);
        if (scale.applyAsDouble(rightwards) * MUCH_BETTER >= 1) {
            return rightwards;
        }
        NetworkLayout downwards = layOut(graph, Orientation.DOWNWARDS, cancelled);
        return scale.applyAsDouble(downwards) > MUCH_BETTER * scale.applyAsDouble(rightwards) ? downwards : rightwards;
    }

    /** Layers show the stages of a flow that runs one way, but tear apart a network that has none. */
    private static boolean isLargeMesh(DiagramGraph graph) {
        long oneWay = graph.parallels().stream()
                .filter(arcs -> arcs.stream()
                        .allMatch(arc ->
                                arc.directed() && arc.tail().equals(arcs.get(0).tail())))
                .count();
        return graph.arcs().size() > MOST_STRAIGHT_ARCS
                && (graph.nodes().size() > MOST_LAYERED_NODES
                        || 4 * oneWay < 3L * graph.parallels().size());
    }

    private static NetworkLayout layOut(DiagramGraph graph, Orientation orientation, BooleanSupplier cancelled) {
        IElkProgressMonitor monitor = new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException("The layout was cancelled");
                }
                return false;
            }
        };
        Optional<NetworkLayout> straight = graph.arcs().size() <= MOST_STRAIGHT_ARCS
                        && graph.nodes().size() <= MOST_STRAIGHT_ARCS
                        && !graph.arcs().isEmpty()
                ? StressLayout.of(graph, orientation, monitor)
                : Optional.empty();
        return straight.orElseGet(() -> LayeredLayout.of(graph, orientation, monitor));
    }
}
