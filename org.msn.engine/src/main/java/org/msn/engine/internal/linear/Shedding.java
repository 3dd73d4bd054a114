package org.msn.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.Component;

/**
 * Close bounds on what one state is short of many continuous demands, where exact fractions would take seconds.
 *
 * <p>It is the method of multipliers (Hestenes 1969) on paths. A grain that is shed costs 1, and one that travels pays
 * the price of each row, which rises with its overload. The bounds do not depend on how far that has converged: the
 * plan, scaled down on its overloaded rows, gives the upper one, and the prices give the lower.
 */
public final class Shedding {
    private static final int MOST_ROUNDS = 1_000;
    private static final int ROUNDS_BETWEEN_BOUNDS = 4;
    private static final double GAP = 0.002;

    /** The overload, as a share of a capacity, that makes a row as dear as shedding. */
    private static final double SOFTNESS = 0.1;

    /** The best prices are mostly simple fractions, so the nearest multiples of this are tried too. */
    private static final double SIMPLE = 1.0 / 6;

    private final FlowProgram program;
    private final ShortestPaths paths;
    private final ComputeBudget compute;
    private final char[] state;
    private final double[] capacities;
    private final double[] loads;
    private final double[] multipliers;
    private final double[] stiffness;
    private final List<List<Flow>> flows = new ArrayList<>();

    /** Scratch: what a move changes on each row. */
    private final double[] change;

    private double least;
    private double most = Double.POSITIVE_INFINITY;
    private double[] loadsAtMost;

    /** The grains of one demand on a path or, with no rows, those that are shed. */
    private static final class Flow {
        private final int[] rows;
        private final double[] takes;
        private final double penalty;
        private double grains;

        Flow(int[] rows, double[] takes, double penalty, double grains) {
            this.rows = rows;
            this.takes = takes;
            this.penalty = penalty;
            this.grains = grains;
        }
    }

    Shedding(FlowProgram program, char[] state, Optional<PathPlan> start, ShortestPaths paths, ComputeBudget compute) {
        this.program = program;
        this.state = state;
        this.paths = paths;
        this.compute = compute;
        capacities = program.capacities(state);
        loads = new double[program.rows];
        loadsAtMost = loads;
        multipliers = new double[program.rows];
        change = new double[program.rows];
        stiffness = IntStream.range(0, program.rows)
                .mapToDouble(row -> 1 / (SOFTNESS * capacities[row] * program.unit[row]))
                .toArray();
        for (FlowProgram.Shipment shipment : program.shipments) {
            flows.add(new ArrayList<>(
                    List.of(new Flow(new int[0], new double[0], shipment.grainSize, (double) shipment.grains))));
            start.ifPresent(plan -> follow(plan.routes[shipment.index], flows.get(shipment.index)));
        }
        for (int round = 1; round <= MOST_ROUNDS && least < (1 - GAP) * most; round++) {
            round();
            if (round % ROUNDS_BETWEEN_BOUNDS == 0) {
                bound();
            }
        }
    }

    private void follow(Routes routes, List<Flow> own) {
        for (int i = 0; i < routes.paths.length; i++) {
            Path path = routes.paths[i];
            if (Arrays.stream(path.rows).allMatch(row -> capacities[row] > 0)) {
                own.add(new Flow(path.rows, path.takes, 0, (double) routes.grains[i]));
                own.get(0).grains -= (double) routes.grains[i];
                path.addTo(loads, (double) routes.grains[i]);
            }
        }
    }

    private double price(int row, double more) {
        return Double.isInfinite(capacities[row]) || capacities[row] == 0
                ? 0
                : Math.max(0, multipliers[row] + stiffness[row] * (loads[row] + more - capacities[row]));
    }

    private double price(Flow flow) {
        double price = flow.penalty;
        for (int i = 0; i < flow.rows.length; i++) {
            price += flow.takes[i] * price(flow.rows[i], 0);
        }
        return price;
    }

    private double[] lengths(IntToDoubleFunction ofOpenRow) {
        double[] lengths = new double[program.rows];
        Arrays.setAll(lengths, row -> capacities[row] == 0 ? Double.POSITIVE_INFINITY : ofOpenRow.applyAsDouble(row));
        return lengths;
    }

    private void round() {
        for (FlowProgram.Origin origin : program.origins) {
            boolean searched = false;
            for (FlowProgram.Shipment shipment : origin.shipments) {
                List<Flow> own = flows.get(shipment.index);
                compute.spend(60L * own.size());
                if (own.stream().anyMatch(flow -> flow.grains > 0 && price(flow) > 0)) {
                    if (!searched) {
                        // Of paths with equal prices, those over rows with room are the better guess.
                        paths.from(
                                origin,
                                lengths(row -> price(row, 0)
                                        + 1e-6 * Math.pow(loads[row] / capacities[row], 4) / program.unit[row]));
                        searched = true;
                    }
                    equalize(shipment, own);
                }
            }
        }
        Arrays.setAll(multipliers, row -> (multipliers[row] + price(row, 0)) / 2);
    }

    private void equalize(FlowProgram.Shipment shipment, List<Flow> own) {
        Flow cheapest = Collections.min(own, Comparator.comparingDouble(this::price));
        if (paths.length(shipment) < price(cheapest)) {
            Path path = paths.path(shipment);
            if (own.stream()
                    .noneMatch(flow -> flow.penalty == 0
                            && Arrays.equals(flow.rows, path.rows)
                            && Arrays.equals(flow.takes, path.takes))) {
                own.add(new Flow(path.rows, path.takes, 0, 0));
                cheapest = Collections.min(own, Comparator.comparingDouble(this::price));
            }
        }
        for (Flow flow : own) {
            move(flow, cheapest);
        }
        own.removeIf(flow -> flow.grains == 0 && flow.penalty == 0);
    }

    /**
     * A step of Newton's method that counts each row which the whole move could give a price, and so never overshoots.
     */
    private void move(Flow from, Flow to) {
        double gain = from.grains > 0 ? price(from) - price(to) : 0;
        if (gain <= 0) {
            return;
        }
        compute.spend(300);
        add(change, to, 1);
        add(change, from, -1);
        double curvature = curvature(to, from.grains) + curvature(from, from.grains);
        double grains = Math.min(from.grains, gain / curvature);
        from.grains -= grains;
        to.grains += grains;
        add(loads, from, -grains);
        add(loads, to, grains);
    }

    private double curvature(Flow flow, double grains) {
        double curvature = 0;
        for (int row : flow.rows) {
            curvature +=
                    price(row, Math.max(0, change[row]) * grains) > 0 ? stiffness[row] * change[row] * change[row] : 0;
            change[row] = 0;
        }
        return curvature;
    }

    private static void add(double[] sums, Flow flow, double grains) {
        for (int i = 0; i < flow.rows.length; i++) {
            sums[flow.rows[i]] += grains * flow.takes[i];
        }
    }

    private void bound() {
        compute.spend(150L * flows.size());
        Arrays.fill(loads, 0);
        flows.forEach(own -> own.forEach(flow -> add(loads, flow, flow.grains)));
        double missing = 0;
        for (FlowProgram.Shipment shipment : program.shipments) {
            for (Flow flow : flows.get(shipment.index)) {
                double kept = flow.penalty > 0 ? 0 : 1;
                for (int row : flow.rows) {
                    kept = loads[row] > capacities[row] ? Math.min(kept, capacities[row] / loads[row]) : kept;
                }
                missing += flow.grains * shipment.grainSize * (1 - kept);
            }
        }
        if (missing < most) {
            most = missing;
            loadsAtMost = loads.clone();
        }
        least = Math.max(
                least,
                boundBy(lengths(
                        row -> Math.rint(multipliers[row] * program.unit[row] / SIMPLE) * SIMPLE / program.unit[row])));
        if (most - least > GAP * most) {
            least = Math.max(least, boundBy(lengths(row -> multipliers[row])));
        }
    }

    /** Each grain is shed or takes at least its shortest path, and the rows offer only so much length. */
    private double boundBy(double[] lengths) {
        double taken = 0;
        for (FlowProgram.Origin origin : program.origins) {
            paths.from(origin, lengths);
            for (FlowProgram.Shipment shipment : origin.shipments) {
                taken += shipment.grains * Math.min(shipment.grainSize, paths.length(shipment));
            }
        }
        double offered = IntStream.range(0, lengths.length)
                .filter(row -> lengths[row] > 0 && capacities[row] > 0)
                .mapToDouble(row -> lengths[row] * capacities[row])
                .sum();
        return taken * (1 - program.roundingError) - offered * (1 + program.roundingError);
    }

    /** The least that is short, as a share of all the demands. */
    public double leastShare() {
        return least / program.totalGrains() * (1 - program.roundingError);
    }

    /** The most. It allows for the rounding of each move. */
    public double mostShare() {
        return Math.min(1, most / program.totalGrains() + MOST_ROUNDS * program.roundingError);
    }

    /** A state from which on no more than the most is short. */
    public char[] needs() {
        char[] needs = new char[state.length];
        for (int i = 0; i < needs.length; i++) {
            Component component = program.indexed.components().get(i);
            double load = Math.max(loadsAtMost[component.number], loadsAtMost[component.reverse])
                    * (1 + program.roundingError);
            while (needs[i] < state[i] && program.capacity(i, needs[i]) < load) {
                needs[i]++;
            }
        }
        return needs;
    }
}
