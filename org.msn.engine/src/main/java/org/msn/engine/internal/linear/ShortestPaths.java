package org.msn.engine.internal.linear;

import java.util.Arrays;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.graph.NodeHeap;
import org.msn.engine.internal.indexed.Topology;

/**
 * The least price of one grain at each node, when each row has a length, by the method of Dijkstra (1959) in O(m log
 * n). What spoils on an arc raises the price of the rest. An infinite length closes a row.
 */
final class ShortestPaths {
    private final FlowProgram program;
    private final Topology topology;
    private final ComputeBudget compute;
    private final double[] price;
    private final int[] arrivedBy;
    private final int[] edges;
    private final NodeHeap waiting;

    ShortestPaths(FlowProgram program, ComputeBudget compute) {
        this.program = program;
        this.compute = compute;
        topology = program.topology;
        price = new double[topology.nodes()];
        arrivedBy = new int[price.length];
        edges = new int[price.length];
        waiting = new NodeHeap(price);
    }

    void from(FlowProgram.Origin origin, double[] lengths) {
        compute.spend(25L * topology.arcs() + 30L * price.length);
        Arrays.fill(price, Double.POSITIVE_INFINITY);
        for (int source : origin.sources) {
            reach(source, -1, toll(origin, topology.elementOfNode(source), lengths));
        }
        while (!waiting.isEmpty()) {
            int node = waiting.removeLeast();
            double here = price[node];
            for (int edge : topology.edgesOutOf(node)) {
                int next = topology.to(edge);
                if (price[next] > here) {
                    double atEnd = (here + toll(origin, edge / 2, lengths)) * program.markup[edge / 2];
                    reach(next, edge, atEnd + toll(origin, topology.elementOfNode(next), lengths));
                }
            }
        }
    }

    private double toll(FlowProgram.Origin origin, int element, double[] lengths) {
        double weight = origin.weights[element];
        double cost = origin.costs[element];
        return (weight > 0 ? weight * lengths[element] : 0) + (cost > 0 ? cost * lengths[program.budgetRow] : 0);
    }

    private void reach(int node, int edge, double offered) {
        if (offered < price[node]) {
            price[node] = offered;
            arrivedBy[node] = edge;
            waiting.lowered(node);
        }
    }

    /** The length of the shortest path of a demand of the latest origin. */
    double length(FlowProgram.Shipment shipment) {
        return price[nearestSink(shipment)] * shipment.grainSize;
    }

    /** That path, whose length must be finite. */
    Path path(FlowProgram.Shipment shipment) {
        int size = 0;
        for (int at = nearestSink(shipment); arrivedBy[at] >= 0; at = topology.from(arrivedBy[at])) {
            edges[size++] = arrivedBy[at];
        }
        compute.spend(100 + 20L * size);
        return new Path(program, shipment, Arrays.copyOf(edges, size));
    }

    /** The least that all the demands can take of the rows, each counted by its length. */
    double total(double[] lengths) {
        double sum = 0;
        for (FlowProgram.Origin origin : program.origins) {
            from(origin, lengths);
            for (FlowProgram.Shipment shipment : origin.shipments) {
                sum += shipment.grains * length(shipment);
            }
        }
        return sum;
    }

    private int nearestSink(FlowProgram.Shipment shipment) {
        int nearest = shipment.sinks[0];
        for (int sink : shipment.sinks) {
            nearest = price[sink] < price[nearest] ? sink : nearest;
        }
        return nearest;
    }
}
