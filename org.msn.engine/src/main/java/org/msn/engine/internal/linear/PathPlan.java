package org.msn.engine.internal.linear;

import java.util.Arrays;

/** Routes for all the demands. They always carry the whole demands, but may overload the network. */
final class PathPlan {
    final Routes[] routes;

    /** Kept up as grains move, so it may drift by rounding. No verdict rests on it. */
    final double[] loads;

    PathPlan(Routes[] routes, int rows) {
        this(routes, new double[rows]);
        recount();
    }

    private PathPlan(Routes[] routes, double[] loads) {
        this.routes = routes;
        this.loads = loads;
    }

    PathPlan copy() {
        return new PathPlan(routes.clone(), loads.clone());
    }

    /** Sums the loads afresh, so that each is a sum of positive terms. */
    void recount() {
        Arrays.fill(loads, 0);
        for (Routes each : routes) {
            for (int i = 0; i < each.paths.length; i++) {
                each.paths[i].addTo(loads, (double) each.grains[i]);
            }
        }
    }

    void move(int shipment, Path from, Path to, long grains) {
        routes[shipment] = routes[shipment].moving(from, to, grains);
        from.addTo(loads, (double) -grains);
        to.addTo(loads, (double) grains);
    }

    /** The sum of the loads above some capacities, each in its row's unit. */
    double overload(double[] capacities, double[] unit) {
        double sum = 0;
        for (int row = 0; row < loads.length; row++) {
            if (loads[row] > capacities[row]) {
                sum += (loads[row] - capacities[row]) / unit[row];
            }
        }
        return sum;
    }
}
