package org.msn.engine.internal.linear;

import java.util.Arrays;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * Moves grains to other paths so as to overload the network less, by path equilibration (Dafermos and Sparrow 1969) on
 * the sum of the squared overloads. If that sum cannot get to 0, its gradient tends to lengths that prove it. A round
 * takes one search for shortest paths for each origin that has a part in an overload.
 */
final class Equilibration {
    /** The length of a row with room, beside that of one grain too many. It only keeps paths short. */
    private static final double SLIGHT = 1e-4;

    private static final int LINE_SEARCH_STEPS = 6;

    private final FlowProgram program;
    private final ShortestPaths paths;
    private final ComputeBudget compute;
    private final PathPlan plan;
    private final double[] capacities;

    /** For each row, the load from which it counts as overloaded. */
    private final double[] targets;

    private final double[] lengths;
    private final double[] change;

    Equilibration(FlowProgram program, PathPlan plan, double[] capacities, ShortestPaths paths, ComputeBudget compute) {
        this.program = program;
        this.plan = plan;
        this.capacities = capacities;
        this.paths = paths;
        this.compute = compute;
        targets = new double[program.rows];
        lengths = new double[program.rows];
        change = new double[program.rows];
    }

    /** Has the next rounds aim at a share of each capacity. To aim lower than is needed gets there sooner. */
    void aimAt(double share) {

        for (int row = 0; row < targets.length; row++) {
            targets[row] = capacities[row] * (row == program.budgetRow ? 1 - (1 - share) / 8 : share);
            measure(row);
        }
    }

    private void measure(int row) {
        double unit = program.unit[row];
        double used = Math.min(1, plan.loads[row] / capacities[row]);
        lengths[row] = capacities[row] == 0
                ? Double.POSITIVE_INFINITY
                : (Math.max(0, plan.loads[row] - targets[row]) / unit + SLIGHT * (1 + 4 * used * used * used)) / unit;
    }

    /** The gradient of the overloads. */
    double[] overloads() {
        double[] gradient = new double[targets.length];
        Arrays.setAll(
                gradient, row -> Math.max(0, plan.loads[row] - targets[row]) / program.unit[row] / program.unit[row]);
        return gradient;
    }

    /**
     * Offers a shortest path to each demand that crosses a row loaded above some limit. Returns false if one has no
     * open path at all.
     */
    boolean round(double[] limits) {
        compute.spend(12L * plan.routes.length);
        for (FlowProgram.Origin origin : program.origins) {
            boolean searched = false;
            for (FlowProgram.Shipment shipment : origin.shipments) {
                Routes routes = plan.routes[shipment.index];
                for (int i = 0; i < routes.paths.length; i++) {
                    if (crossesOverload(routes.paths[i], limits)) {
                        if (!searched) {
                            paths.from(origin, lengths);
                            searched = true;
                        }
                        if (paths.length(shipment) == Double.POSITIVE_INFINITY) {
                            return false;
                        }
                        relieve(shipment, routes.paths[i], routes.grains[i]);
                    }
                }
            }
        }
        return true;
    }

    /** The same, for all rows above their targets. */
    boolean round() {
        return round(targets);
    }

    private boolean crossesOverload(Path path, double[] limits) {
        for (int row : path.rows) {
            if (plan.loads[row] > limits[row] || capacities[row] == 0) {
                return true;
            }
        }
        return false;
    }

    private void relieve(FlowProgram.Shipment shipment, Path from, long grains) {
        double length = from.length(lengths);
        if (paths.length(shipment) >= length * (1 - 1e-9)) {
            return;
        }
        Path to = paths.path(shipment);
        long moved = length == Double.POSITIVE_INFINITY ? grains : bestMove(from, to, grains);
        if (moved > 0) {
            move(shipment, from, to, moved);
        }
    }

    private void move(FlowProgram.Shipment shipment, Path from, Path to, long grains) {
        compute.spend(250);
        plan.move(shipment.index, from, to, grains);
        for (int row : from.rows) {
            measure(row);
        }
        for (int row : to.rows) {
            measure(row);
        }
    }

    /** The slope of the squared overloads is piecewise linear and rises, so the secant finds its zero quickly. */
    private long bestMove(Path from, Path to, long grains) {
        from.addTo(change, -1);
        to.addTo(change, 1);
        double low = 0;
        double high = (double) grains;
        double slopeLow = slope(from, to, low);
        double slopeHigh = slope(from, to, high);
        double best = slopeLow >= 0 ? 0 : high;
        for (int step = 0; step < LINE_SEARCH_STEPS && slopeLow < 0 && slopeHigh > 0; step++) {
            best = low + (high - low) * slopeLow / (slopeLow - slopeHigh);
            double slope = slope(from, to, best);
            if (slope < 0) {
                low = best;
                slopeLow = slope;
                slopeHigh /= 2;
            } else {
                high = best;
                slopeHigh = slope;
                slopeLow /= 2;
            }
        }
        clearChange(from, to);
        return Math.min(grains, Math.round(best));
    }

    private void clearChange(Path from, Path to) {
        for (int row : from.rows) {
            change[row] = 0;
        }
        for (int row : to.rows) {
            change[row] = 0;
        }
    }

    private double slope(Path from, Path to, double moved) {
        double sum = 0;
        for (int row : from.rows) {
            sum += change[row] < 0 ? slope(row, moved) : 0;
        }
        for (int row : to.rows) {
            sum += change[row] > 0 ? slope(row, moved) : 0;
        }
        return sum;
    }

    private double slope(int row, double moved) {
        double over = plan.loads[row] + moved * change[row] - targets[row];
        return over > 0 ? change[row] * over / (program.unit[row] * program.unit[row]) : 0;
    }

    /**
     * Moves just what is too much, and only into room that is free. Unlike a round, that can fill rows to the last
     * grain, which a state that fits exactly needs.
     */
    void repair() {
        aimAt(1);
        double[] open = new double[lengths.length];
        for (FlowProgram.Shipment shipment : program.shipments) {
            Routes routes = plan.routes[shipment.index];
            for (int i = 0; i < routes.paths.length; i++) {
                long left = routes.grains[i];
                for (long moved = 1;
                        left > 0 && moved > 0 && crossesOverload(routes.paths[i], capacities);
                        left -= moved) {
                    moved = detour(shipment, routes.paths[i], left, open);
                }
            }
        }
    }

    private long detour(FlowProgram.Shipment shipment, Path from, long grains, double[] open) {
        for (int row = 0; row < program.budgetRow; row++) {
            boolean full = capacities[row] - plan.loads[row] < shipment.origin.weights[row] * shipment.grainSize;
            open[row] = full ? Double.POSITIVE_INFINITY : lengths[row];
        }
        open[program.budgetRow] = lengths[program.budgetRow];
        for (int row : from.rows) {
            open[row] = lengths[row];
        }
        paths.from(shipment.origin, open);
        if (paths.length(shipment) >= from.length(lengths) * (1 - 1e-9)) {
            return 0;
        }
        Path to = paths.path(shipment);
        from.addTo(change, -1);
        to.addTo(change, 1);
        double wanted = 0;
        for (int row : from.rows) {
            wanted = change[row] < 0
                    ? Math.max(wanted, Math.ceil((capacities[row] - plan.loads[row]) / change[row]))
                    : wanted;
        }
        for (int row : to.rows) {
            wanted = change[row] > 0
                    ? Math.min(wanted, Math.floor((capacities[row] - plan.loads[row]) / change[row]))
                    : wanted;
        }
        clearChange(from, to);
        long moved = Math.max(0, Math.min(grains, (long) wanted));
        if (moved > 0) {
            move(shipment, from, to, moved);
        }
        return moved;
    }
}
