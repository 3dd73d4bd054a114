package org.msn.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.Topology;

/**
 * The greatest total of continuous demands that one state delivers within a time limit. Each demand takes one path, so
 * this is a branch and bound over the choices of paths, with a linear program for each. The cost is exponential in the
 * size of the network and in the number of demands.
 */
public final class TimedDelivery {
    private final FlowProgram program;
    private final Topology topology;
    private final char[] state;
    private final ComputeBudget compute;
    private final List<List<Way>> ways = new ArrayList<>();
    private Rational greatest = Rational.ZERO;
    private char[] needs;

    /** A path with the time that its leads leave, and what it would deliver if it had the network to itself. */
    private record Way(FlowProgram.Shipment shipment, Path path, Rational time, Rational alone) {}

    public TimedDelivery(FlowProgram program, char[] state, ComputeBudget compute) {
        this.program = program;
        this.state = state;
        this.compute = compute;
        topology = program.topology;
        needs = new char[state.length];
        for (FlowProgram.Shipment shipment : program.shipments) {
            List<Way> own = new ArrayList<>();
            for (int sink : shipment.sinks) {
                extend(
                        shipment,
                        new int[0],
                        sink,
                        program.indexed.question().timeLimit().orElseThrow(),
                        new BitSet(),
                        own);
            }
            own.sort(Comparator.comparing(Way::alone).reversed());
            if (!own.isEmpty()) {
                ways.add(own);
            }
        }
        choose(List.of(), Rational.ZERO);
    }

    private void extend(
            FlowProgram.Shipment shipment, int[] edges, int node, Rational before, BitSet visited, List<Way> found) {
        compute.spend(1_000);
        Rational time = before.minus(topology.network().nodes().get(node).lead());
        if (time.signum() <= 0 || visited.get(node)) {
            return;
        }
        if (Arrays.binarySearch(shipment.origin.sources, node) >= 0) {
            Path path = new Path(program, shipment, edges);
            Rational alone =
                    along(List.of(new Way(shipment, path, time, Rational.ZERO))).deliverAlongGivenPaths();
            if (alone.signum() > 0) {
                found.add(new Way(shipment, path, time, alone));
            }
            return;
        }
        visited.set(node);
        for (int edge : topology.edgesInto(node)) {
            int[] longer = Arrays.copyOf(edges, edges.length + 1);
            longer[edges.length] = edge;
            extend(
                    shipment,
                    longer,
                    topology.from(edge),
                    time.minus(topology.arcOf(edge).lead()),
                    visited,
                    found);
        }
        visited.clear(node);
    }

    private ExactFlowTest along(List<Way> chosen) {
        ExactFlowTest flows = new ExactFlowTest(program, state, compute);
        chosen.forEach(way -> flows.add(way.shipment(), way.path(), way.time()));
        return flows;
    }

    private void choose(List<Way> chosen, Rational delivered) {
        if (chosen.size() == ways.size()) {
            return;
        }
        Rational later = ways.stream()
                .skip(chosen.size() + 1L)
                .map(own -> own.get(0).alone())
                .reduce(Rational.ZERO, Rational::plus);
        for (Way way : ways.get(chosen.size())) {
            if (delivered.plus(way.alone()).plus(later).compareTo(greatest) <= 0) {
                return;
            }
            List<Way> more = Stream.concat(chosen.stream(), Stream.of(way)).toList();
            ExactFlowTest flows = along(more);
            Rational together = flows.deliverAlongGivenPaths();
            if (together.compareTo(greatest) > 0) {
                greatest = together;
                needs = flows.needs();
            }
            choose(more, together);
        }
    }

    public Rational greatest() {
        return greatest;
    }

    /** The least state that delivers that much. */
    public char[] needs() {
        return needs;
    }
}
