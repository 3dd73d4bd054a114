package org.msn.engine.internal.feasibility;

import java.util.Arrays;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * A flow with gains (Onaga 1966) that relaxes one demand's whole units on arcs that lose some, by successive paths of
 * least loss, each found in O(nm).
 *
 * <p>The loss on an arc is a staircase, since any flow at all loses a whole unit. It is relaxed to the steepest line
 * that stays below the stairs for all that can reach the arc. If even so the demand cannot be met, the values of a unit
 * at the nodes prove it, by an inequality that is checked with allowance for every rounding.
 */
final class GainFlow {
    private static final double IMPROVEMENT = 1 + 1e-13;
    private static final double TRACE = 1e-9;

    private final MinCostFlow graph;
    private final ComputeBudget compute;

    /**
     * For each edge: the most that may leave it, how much of that loses no more, and the loss for each further unit.
     */
    final double[] most;

    final double[] paid;
    final double[] rate;

    /** For each vertex, what must be delivered there. */
    final double[] wanted;

    /** For each edge, what leaves it. */
    final double[] flow;

    /** For each vertex, how much of a unit there can get to the vertex that is being served. */
    private final double[] value;

    private final int[] onward;
    private final int[] queue;
    private final boolean[] queued;

    /** It has the vertices and the edges of another flow. */
    GainFlow(MinCostFlow graph, ComputeBudget compute) {
        this.graph = graph;
        this.compute = compute;
        most = new double[graph.flow.length];
        paid = new double[most.length];
        rate = new double[most.length];
        flow = new double[most.length];
        wanted = new double[graph.around.length];
        value = new double[wanted.length];
        onward = new int[wanted.length];
        queue = new int[wanted.length + 1];
        queued = new boolean[wanted.length];
    }

    /** Tells whether it is certain that the source cannot deliver all that is wanted. */
    boolean isRefuted(int source) {
        Arrays.fill(flow, 0);
        for (int vertex = wanted.length - 1; vertex >= 0; vertex--) {
            int paths = 0;
            for (double left = wanted[vertex]; left > TRACE * wanted[vertex]; paths++) {
                if (!appraise(vertex, source) || paths > flow.length) {
                    return false;
                }
                if (value[source] == 0) {
                    return isProven();
                }
                left -= augment(source, vertex, left);
            }
        }
        return false;
    }

    /** Move 2e goes along edge e, and move 2e + 1 takes some of its flow back. */
    private double room(int move) {
        int edge = move / 2;
        double trace = TRACE * Math.max(1, flow[edge]);
        if (move % 2 == 0) {
            double room = (flow[edge] < paid[edge] - trace ? paid[edge] : most[edge]) - flow[edge];
            return room > trace ? room : 0;
        }
        return flow[edge] > paid[edge] + trace ? flow[edge] - paid[edge] : flow[edge] > trace ? flow[edge] : 0;
    }

    private double gain(int move) {
        int edge = move / 2;
        double trace = TRACE * Math.max(1, flow[edge]);
        if (move % 2 == 0) {
            return flow[edge] < paid[edge] - trace ? 1 : 1 / (1 + rate[edge]);
        }
        return flow[edge] > paid[edge] + trace ? 1 + rate[edge] : 1;
    }

    /** Returns false if rounding has made a cycle that gains. */
    private boolean appraise(int target, int source) {
        compute.spend(25L * flow.length);
        Arrays.fill(value, 0);
        Arrays.fill(queued, false);
        value[target] = 1;
        queue[0] = target;
        int tail = 1;
        int visits = 0;
        for (int head = 0; head != tail; head = (head + 1) % queue.length) {
            int vertex = queue[head];
            queued[vertex] = false;
            for (int away : graph.around[vertex]) {
                int before = graph.end[away];
                if (before != target
                        && room(away ^ 1) > 0
                        && value[vertex] * gain(away ^ 1) > value[before] * IMPROVEMENT) {
                    value[before] = value[vertex] * gain(away ^ 1);
                    onward[before] = away ^ 1;
                    if (!queued[before] && before != source) {
                        queued[before] = true;
                        queue[tail] = before;
                        tail = (tail + 1) % queue.length;
                    }
                }
            }
            if (++visits > 64 * value.length) {
                return false;
            }
        }
        return true;
    }

    /** Sends what the best path can take, and returns how much arrives. */
    private double augment(int source, int target, double limit) {
        double arriving = limit;
        int length = 0;
        for (int at = source; at != target; at = graph.end[onward[at]]) {
            arriving = Math.min(arriving, room(onward[at]) * valueOfWhatLeaves(onward[at]));
            if (++length > value.length) {
                return 0;
            }
        }
        for (int at = source; at != target; at = graph.end[onward[at]]) {
            flow[onward[at] / 2] += (onward[at] % 2 == 0 ? arriving : -arriving) / valueOfWhatLeaves(onward[at]);
        }
        return arriving;
    }

    private double valueOfWhatLeaves(int move) {
        return value[graph.end[move & ~1]];
    }

    /** With the source's units worth nothing, what is wanted cannot be worth more than all edges can add. */
    private boolean isProven() {
        double roundingError = 0x1p-52 * (flow.length + value.length + 16);
        double needed = 0;
        for (int vertex = 0; vertex < value.length; vertex++) {
            needed += wanted[vertex] * value[vertex];
        }
        double offered = 0;
        for (int edge = 0; edge < flow.length; edge++) {
            offered += paid[edge] * profit(edge, 0) + (most[edge] - paid[edge]) * profit(edge, rate[edge]);
        }
        return offered * (1 + roundingError) < needed * (1 - roundingError);
    }

    /** After a refutation: no less than what a unit gains by leaving an edge on which it loses at some rate. */
    double profit(int edge, double atRate) {
        double before = value[graph.end[2 * edge + 1]];
        return Math.max(
                0,
                value[graph.end[2 * edge]]
                        - (atRate == 0 ? before : Math.max(before, before * (1 + atRate) * (1 - 0x1p-49))));
    }

    /** After a refutation, tells whether a unit at the start of an edge is of any use. */
    boolean isValuedAtStart(int edge) {
        return value[graph.end[2 * edge + 1]] > 0;
    }
}
