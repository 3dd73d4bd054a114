package org.msn.engine.internal.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.Watch;

/**
 * Routes one demand along a single path within the time limit. For each number of periods that may be left, the rate is
 * known, and a search back from the sinks finds the paths that can carry it and are quick enough. At each node it keeps
 * only the partial paths that no other beats in lead, loads and cost at once.
 */
final class TimedTraveller implements Traveller {
    private final Layout layout;
    private final Topology topology;
    private final int demand;
    private final Approach approach;
    private final Losses losses;
    private final Leads leads;
    private final int[] sinks;
    private final Watch watch;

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

    TimedTraveller(Layout layout, int demand, Watch watch) {
        this.layout = layout;
        this.demand = demand;
        this.watch = watch;
        topology = layout.topology();
        approach = new Approach(layout, demand);
        losses = new Losses(topology.network());
        leads = new Leads(layout);
        sinks = approach.sinks.stream().toArray();
        quickest = approach.distances(
                source -> leads.of(topology.elementOfNode(source)),
                edge -> leads.of(edge / 2) + leads.of(topology.elementOfNode(topology.to(edge))));
        kept = new Label[topology.nodes()];
    }

    /** It compares sums of leads and of costs, so none may have been rounded. */
    static boolean canRoute(Layout layout) {
        return layout.isExact() && new Leads(layout).isExact();
    }

    @Override
    public int leader() {
        return demand;
    }

    @Override
    public @Nullable Trip route(long[] bounds, long @Nullable [] free) {
        limiting = new BitSet(bounds.length);
        Search search = new Search(bounds, free);
        Label best = null;
        for (long rate = search.nextRate(); rate <= approach.amount; rate = search.nextRate()) {
            Label found = search.atRate(rate);
            best = found != null && (best == null || found.cost < best.cost) ? found : best;
            if (best != null && (best.cost == 0 || free != null)) {
                break;
            }
        }
        return best == null ? null : trip(best);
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
            return leads.leastRate(approach.amount, nextLead);
        }

        @Nullable
        Label atRate(long rate) {
            Arrays.fill(kept, null);
            waiting.clear();
            longest = leads.longestFor(approach.amount, rate);
            nextLead = Scale.UNLIMITED;
            for (int sink : sinks) {
                Label start = new Label(sink, -1, null);
                start.rate = rate;
                start.amount = approach.amount;
                offer(start);
            }
            for (Label label = waiting.poll(); label != null; label = waiting.poll()) {
                watch.tick();
                if (approach.sources.get(label.node)) {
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
            for (int edge : approach.ways[label.node]) {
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
                    && (free != null || label.cost <= layout.budget)
                    && !isBeaten(label)) {
                waiting.add(label);
            }
        }

        private long cost(Label label, int element) {
            return free == null ? layout.cost(demand, element, label.amount) : label.rate > free[element] ? 1 : 0;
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

    private Trip trip(Label first) {
        Trip trip = new Trip(
                new long[layout.elements().size()], new long[layout.elements().size()]);
        for (Label label = first; label != null; label = label.rest) {
            int node = topology.elementOfNode(label.node);
            trip.units[node] = label.rate;
            trip.paid[node] = label.amount;
            if (label.edge >= 0) {
                trip.units[label.edge / 2] = label.rate;
                trip.paid[label.edge / 2] = label.amount;
            }
        }
        return trip;
    }
}
