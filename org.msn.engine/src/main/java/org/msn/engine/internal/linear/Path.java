package org.msn.engine.internal.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.msn.engine.Arc;
import org.msn.engine.Element;
import org.msn.engine.Rational;
import org.msn.engine.internal.indexed.PathFlow;
import org.msn.engine.internal.indexed.Topology;

/** A path of one demand, as a column of the program: what each grain that arrives by it takes of each row. */
final class Path {
    /** From the sink back to the source. */
    final int[] edges;

    final int[] rows;
    final double[] takes;

    Path(FlowProgram program, FlowProgram.Shipment shipment, int[] edges) {
        this.edges = edges;
        Topology topology = program.topology;
        FlowProgram.Origin origin = shipment.origin;
        int[] used = new int[2 * edges.length + 2];
        double[] amounts = new double[used.length];
        int size = 0;
        double entering = shipment.grainSize;
        double cost = 0;
        for (int place = 0; place <= 2 * edges.length; place++) {
            int element = elementAt(topology, place);
            entering *= place % 2 == 1 ? program.markup[element] : 1;
            cost += entering * origin.costs[element];
            if (origin.weights[element] > 0) {
                used[size] = element;
                amounts[size++] = entering * origin.weights[element];
            }
        }
        if (cost > 0) {
            used[size] = program.budgetRow;
            amounts[size++] = cost;
        }
        rows = Arrays.copyOf(used, size);
        takes = Arrays.copyOf(amounts, size);
    }

    /** The nodes and arcs by turns, from the sink at place 0 back to the source. */
    int elementAt(Topology topology, int place) {
        if (place % 2 == 1) {
            return edges[place / 2] / 2;
        }
        return topology.elementOfNode(place == 0 ? topology.to(edges[0]) : topology.from(edges[place / 2 - 1]));
    }

    PathFlow carrying(FlowProgram.Shipment shipment, Rational amount, Topology topology) {
        return new PathFlow(
                shipment.index,
                IntStream.rangeClosed(0, 2 * edges.length)
                        .mapToObj(place -> elementAt(topology, place))
                        .toList(),
                amount);
    }

    double length(double[] lengths) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += lengths[rows[i]] * takes[i];
        }
        return sum;
    }

    void addTo(double[] loads, double grains) {
        for (int i = 0; i < rows.length; i++) {
            loads[rows[i]] += grains * takes[i];
        }
    }

    boolean isSameAs(Path other) {
        return Arrays.equals(edges, other.edges);
    }

    /** What one unit that arrives takes of each element, and of the budget, in exact fractions. */
    Map<Integer, Rational> exactTakes(FlowProgram program, FlowProgram.Origin origin) {
        Map<Integer, Rational> exact = new HashMap<>();
        Rational entering = Rational.ONE;
        for (int place = 0; place <= 2 * edges.length; place++) {
            int row = elementAt(program.topology, place);
            Element element = program.indexed.elements().get(row);
            entering = element instanceof Arc arc ? entering.dividedBy(arc.keeps()) : entering;
            exact.put(row, entering.times(element.weight().of(origin.leader)));
            exact.merge(program.budgetRow, entering.times(element.cost().of(origin.leader)), Rational::plus);
        }
        return exact;
    }
}
