package org.msn.engine.internal.plan;

import java.util.Arrays;
import java.util.BitSet;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.Losses;
import org.msn.engine.internal.indexed.Scale;
import org.msn.engine.internal.indexed.SourceDistances;
import org.msn.engine.internal.indexed.Topology;

/**
 * Lists the acyclic flows of a demand, each once, with or without deterioration. No other flow is needed, as a cycle
 * can be taken out of any flow without raising a load.
 *
 * <p>It works back from the sinks. A node is <em>closed</em> once all that it sends on is known: its need is then split
 * over the arcs from nodes that are still open, so no cycle can arise. Of the nodes that are ready to close, the one
 * farthest from the sources must close first. That gives each flow one order, and so a node that is passed over must be
 * asked for more before it may close.
 *
 * <p>The number of flows, and so the cost, is exponential in the size of the network.
 */
final class AcyclicFlows implements FlowEnumerator {
    private static final int TIGHTENING_ROUNDS = 20;

    private final SourceDistances distances;
    private final Topology topology;
    private final Losses losses;
    private final ComputeBudget compute;

    AcyclicFlows(SourceDistances distances, Losses losses, ComputeBudget compute) {
        this.distances = distances;
        this.topology = distances.topology;
        this.losses = losses;
        this.compute = compute;
    }

    @Override
    public boolean route(Plan plan, Next next) {
        return new Search(plan, next).deliver(distances.sinks.nextSetBit(0), distances.amount);
    }

    private final class Search {
        private final Plan plan;
        private final Next next;
        private final int demand = distances.demand;
        private final long[] need = new long[topology.nodes()];
        private final long[] supply;
        private final boolean[] closed = new boolean[topology.nodes()];

        /** For a node that was passed over, its need at that time. */
        private final long[] needWhenPassed = new long[topology.nodes()];

        /** The open nodes that have a need, sources aside, by their rank. */
        private final BitSet wanting = new BitSet();

        private final long[] visitedAt = new long[topology.nodes()];
        private long visit;

        Search(Plan plan, Next next) {
            this.plan = plan;
            this.next = next;
            supply = supplies();
        }

        /** For each node, an amount that it cannot exceed. It starts unlimited, and each round can only tighten it. */
        private long[] supplies() {
            long[] most = new long[topology.nodes()];
            Arrays.setAll(most, node -> plan.room(demand, topology.elementOfNode(node)));
            boolean changed = true;
            for (int round = 0; changed && round < TIGHTENING_ROUNDS; round++) {
                changed = false;
                for (int node = distances.sources.nextClearBit(0);
                        node < most.length;
                        node = distances.sources.nextClearBit(node + 1)) {
                    long sum = 0;
                    for (int edge : distances.ways[node]) {
                        long entering = Math.min(most[topology.from(edge)], plan.room(demand, edge / 2));
                        sum = Math.min(sum + losses.leaving(edge / 2, entering), Scale.UNLIMITED);
                    }
                    changed |= sum < most[node];
                    most[node] = Math.min(most[node], sum);
                }
            }
            return most;
        }

        boolean deliver(int sink, long left) {
            int later = distances.sinks.nextSetBit(sink + 1);
            long most = Math.min(left, spare(sink));
            for (long units = most; units >= (later < 0 ? left : 0); units--) {
                compute.tick();
                ask(sink, units);
                boolean over = later < 0 ? closeAnother() : deliver(later, left - units);
                ask(sink, -units);
                if (over) {
                    return true;
                }
            }
            return false;
        }

        /** How much more can be asked of a node. */
        private long spare(int node) {
            int element = topology.elementOfNode(node);
            return closed[node] ? 0 : Math.min(supply[node] - need[node], plan.affordable(demand, element));
        }

        private void ask(int node, long units) {
            need[node] += units;
            plan.add(demand, topology.elementOfNode(node), units, units);
            if (!closed[node] && !distances.sources.get(node)) {
                wanting.set(distances.rank[node], need[node] > 0);
            }
        }

        private boolean closeAnother() {
            if (wanting.isEmpty()) {
                return next.proceed();
            }
            return isAffordable() && next.isPromising() && isWithinReach() && closeFrom(wanting.nextSetBit(0));
        }

        private boolean closeFrom(int rank) {
            if (rank < 0) {
                return false;
            }
            int node = distances.farthestFirst[rank];
            long before = needWhenPassed[node];
            if (need[node] > before) {
                closed[node] = true;
                wanting.clear(rank);
                boolean over = split(node, 0, need[node]);
                wanting.set(rank);
                closed[node] = false;
                if (over) {
                    return true;
                }
            }
            int later = wanting.nextSetBit(rank + 1);
            needWhenPassed[node] = need[node];
            visit++;
            boolean over = later >= 0 && spare(node) > 0 && leadsToAnotherNeed(node) && closeFrom(later);
            needWhenPassed[node] = before;
            return over;
        }

        /** Only then can a node that is passed over be asked for more. */
        private boolean leadsToAnotherNeed(int node) {
            visitedAt[node] = visit;
            for (int edge : topology.edgesOutOf(node)) {
                int other = topology.to(edge);
                if (!closed[other]
                        && visitedAt[other] != visit
                        && !distances.sources.get(other)
                        && (need[other] > 0 || leadsToAnotherNeed(other))) {
                    return true;
                }
            }
            return false;
        }

        /** Splits what a node still needs over its ways from the given one on, the most on the nearest first. */
        private boolean split(int node, int way, long left) {
            compute.tick();
            if (left == 0) {
                return closeAnother();
            }
            int[] ways = distances.ways[node];
            long byOthers = 0;
            for (int other = way + 1; other < ways.length && byOthers < left; other++) {
                byOthers += mostBy(ways[other]);
            }
            for (long units = way < ways.length ? Math.min(left, mostBy(ways[way])) : -1;
                    units >= Math.max(0, left - byOthers);
                    units--) {
                if (send(ways[way], units, way, left)) {
                    return true;
                }
            }
            return false;
        }

        private boolean send(int edge, long leaving, int way, long left) {
            long entering = losses.entering(edge / 2, leaving);
            int from = topology.from(edge);
            boolean over = false;
            plan.addOnEdge(demand, edge, entering, entering);
            if (entering <= spare(from)) {
                ask(from, entering);
                over = split(topology.to(edge), way + 1, left - leaving);
                ask(from, -entering);
            }
            plan.addOnEdge(demand, edge, -entering, -entering);
            return over;
        }

        private long mostBy(int edge) {
            long entering = Math.min(
                    spare(topology.from(edge)),
                    Math.min(plan.room(demand, edge / 2), plan.affordable(demand, edge / 2)));
            return entering == 0 ? 0 : losses.leaving(edge / 2, entering);
        }

        private boolean isAffordable() {
            long left = plan.budgetLeft();
            for (int rank = wanting.nextSetBit(0); rank >= 0; rank = wanting.nextSetBit(rank + 1)) {
                int node = distances.farthestFirst[rank];
                long price = distances.cheapest[node];
                if (price > 0 && need[node] > left / price) {
                    return false;
                }
                left -= need[node] * price;
            }
            return true;
        }

        private boolean isWithinReach() {
            for (int rank = wanting.nextSetBit(0); rank >= 0; rank = wanting.nextSetBit(rank + 1)) {
                int node = distances.farthestFirst[rank];
                visit++;
                // Where there is no choice of way, a dead end shows by itself.
                if (distances.ways[node].length > 2 && !leadsBackToASource(node)) {
                    return false;
                }
            }
            return true;
        }

        private boolean leadsBackToASource(int node) {
            visitedAt[node] = visit;
            for (int edge : distances.ways[node]) {
                int other = topology.from(edge);
                if (!closed[other]
                        && visitedAt[other] != visit
                        && plan.room(demand, edge / 2) > 0
                        && (distances.sources.get(other) || leadsBackToASource(other))) {
                    return true;
                }
            }
            return false;
        }
    }
}
