package org.msn.engine.internal.feasibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Leads;
import org.msn.engine.internal.indexed.Losses;
import org.msn.engine.internal.indexed.Scale;
import org.msn.engine.internal.indexed.SourceDistances;
import org.msn.engine.internal.indexed.Topology;

/**
 * Routes one demand along a single path within the time limit. For each number of periods that may be left, the rate is
 * known, and a search back from the sinks finds the paths that can carry it and are quick enough. At each node it keeps
 * only the partial paths that no other beats in lead, loads and cost at once.
 *
 * <p>This is label setting for the quickest path (Chen and Chin 1990), with one search for each rate that can matter.
 */
final class QuickestPathRouter implements DemandRouter {
    private final IndexedQuestion indexed;
    private final Topology topology;
    private final int demand;
    private final SourceDistances distances;
    private final Losses losses;
    private final Leads leads;
    private final int[] sinks;
    private final ComputeBudget compute;

    /** For each node, the least lead from a source, its own included. */
    private final long[] quickest;

    private BitSet limiting = new BitSet();

    private final @Nullable Label[] kept;
    private final PriorityQueue<Label> waiting = new PriorityQueue<>();

    /** A path from a node to a sink, with the rate and the amount that must be at that node. */
    private static final class Label implements Comparable<Label> {
        private final int node;
        private final int edge;
        private final @Nullable Label rest;
        private long rate;
        private long amount;
        private long lead;
        private long cost;
        private long leastLead;
        private @Nullable Label keptBefore;

        Label(int node, int edge, @Nullable Label rest) {
            this.node = node;
            this.edge = edge;
            this.rest = rest;
        }

        @Override
        public int compareTo(Label other) {
            if (cost != other.cost) {
                return Long.compare(cost, other.cost);
            }
            return leastLead != other.leastLead
                    ? Long.compare(leastLead, other.leastLead)
                    : Long.compare(other.lead, lead);
        }
    }

    QuickestPathRouter(IndexedQuestion indexed, int demand, ComputeBudget compute) {
        this.indexed = indexed;
        this.demand = demand;
        this.compute = compute;
        topology = indexed.topology();
        distances = new SourceDistances(indexed, demand);
        losses = new Losses(topology);
        leads = new Leads(indexed);
        sinks = distances.sinks.stream().toArray();
        quickest = distances.distances(
                source -> leads.of(topology.elementOfNode(source)),
                edge -> leads.of(edge / 2) + leads.of(topology.elementOfNode(topology.to(edge))));
        kept = new Label[topology.nodes()];
    }

    /** It compares sums of leads and of costs, so none may have been rounded. */
    static boolean canRoute(IndexedQuestion indexed) {
        return indexed.isExact() && new Leads(indexed).isExact();
    }

    @Override
    public int leader() {
        return demand;
    }

    @Override
    public @Nullable Assignment route(long[] bounds, long @Nullable [] free) {
        limiting = new BitSet(bounds.length);
        Search search = new Search(bounds, free);
        Label best = null;
        for (long rate = search.nextRate(); rate <= distances.amount; rate = search.nextRate()) {
            Label found = search.atRate(rate);
            best = found != null && (best == null || found.cost < best.cost) ? found : best;
            if (best != null && (best.cost == 0 || free != null)) {
                break;
            }
        }
        return best == null ? null : assignment(best);
    }

    @Override
    public BitSet limiting() {
        return limiting;
    }

    /** Where there are free units, a path's cost is the number of elements on which it needs more. */
    private final class Search {
        private final long[] bounds;
        private final long @Nullable [] free;
        private long longest;

        /** The least lead among the paths that were left for being too slow. */
        private long nextLead;

        Search(long[] bounds, long @Nullable [] free) {
            this.bounds = bounds;
            this.free = free;
        }

        long nextRate() {
            return leads.leastRate(distances.amount, nextLead);
        }

        @Nullable
        Label atRate(long rate) {
            Arrays.fill(kept, null);
            waiting.clear();
            longest = leads.longestFor(distances.amount, rate);
            nextLead = Scale.UNLIMITED;
            for (int sink : sinks) {
                Label start = new Label(sink, -1, null);
                start.rate = rate;
                start.amount = distances.amount;
                offer(start);
            }
            for (Label label = waiting.poll(); label != null; label = waiting.poll()) {
                compute.spend(400);
                if (distances.sources.get(label.node)) {
                    return label;
                }
                if (!isBeaten(label)) {
                    label.keptBefore = kept[label.node];
                    kept[label.node] = label;
                    extend(label);
                }
            }
            return null;
        }

        private void extend(Label label) {
            for (int edge : distances.ways[label.node]) {
                long entering = losses.entering(edge / 2, label.rate);
                long lead = label.lead + leads.of(edge / 2);
                if (passes(lead + quickest[topology.from(edge)], entering, edge / 2)) {
                    Label longer = new Label(topology.from(edge), edge, label);
                    longer.rate = entering;
                    longer.amount = losses.entering(edge / 2, label.amount);
                    longer.lead = lead;
                    longer.cost = label.cost + cost(longer, edge / 2);
                    offer(longer);
                }
            }
        }

        /** Takes a label through its node. */
        private void offer(Label label) {
            int element = topology.elementOfNode(label.node);
            label.leastLead = label.lead + quickest[label.node];
            label.lead += leads.of(element);
            label.cost += cost(label, element);
            if (passes(label.leastLead, label.rate, element)
                    && (free != null || label.cost <= indexed.budget)
                    && !isBeaten(label)) {
                waiting.add(label);
            }
        }

        private long cost(Label label, int element) {
            return free == null ? indexed.cost(demand, element, label.amount) : label.rate > free[element] ? 1 : 0;
        }

        /**
         * Tells whether a path is quick enough and has room on its latest element, and notes what stands in its way.
         */
        private boolean passes(long leastLead, long rate, int element) {
            if (leastLead > longest) {
                nextLead = Math.min(nextLead, leastLead);
            } else if (rate > bounds[element]) {
                limiting.set(element);
            }
            return leastLead <= longest && rate <= bounds[element];
        }

        /** The labels are taken cheapest first, so none that is kept costs more. */
        private boolean isBeaten(Label label) {
            for (Label other = kept[label.node]; other != null; other = other.keptBefore) {
                if (other.lead <= label.lead
                        && other.rate <= label.rate
                        && (free != null || other.amount <= label.amount)) {
                    return true;
                }
            }
            return false;
        }
    }

    private Assignment assignment(Label first) {
        Assignment assignment = new Assignment(
                new long[indexed.elements().size()], new long[indexed.elements().size()]);
        for (Label label = first; label != null; label = label.rest) {
            int node = topology.elementOfNode(label.node);
            assignment.units[node] = label.rate;
            assignment.paid[node] = label.amount;
            if (label.edge >= 0) {
                assignment.units[label.edge / 2] = label.rate;
                assignment.paid[label.edge / 2] = label.amount;
            }
        }
        return assignment;
    }
}
