package org.msn.engine.internal.plan;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import org.msn.engine.Rational;
import org.msn.engine.SolverException;
import org.msn.engine.internal.Watch;

/**
 * Lists the single paths on which a demand arrives within the time limit (He et al. 2020). It works back from the
 * sinks, and leaves a path as soon as even the quickest way to complete it would be too slow, or need too high a rate.
 */
final class TimedPaths implements Router {
    private static final int FEW_COMBINATIONS = 100_000;
    private static final int TICKS_FOR_FEW = 3_000;

    private final Layout layout;
    private final Approach approach;
    private final Topology topology;
    private final Losses losses;
    private final Watch watch;
    private final Rational timeLimit;
    private final Leads leads;

    TimedPaths(Layout layout, Approach approach, Losses losses, Watch watch) {
        this.layout = layout;
        this.approach = approach;
        this.topology = approach.topology;
        this.losses = losses;
        this.watch = watch;
        timeLimit = layout.question().timeLimit().orElseThrow();
        leads = new Leads(layout);
    }

    /**
     * Tells whether several demands have so few paths that to try their combinations is quicker than to branch and
     * bound.
     */
    static boolean areFew(Layout layout, Watch watch) {
        Losses losses = new Losses(layout.question().network());
        double combinations = 1;
        for (int demand = 0; demand < layout.demands().size() && combinations <= FEW_COMBINATIONS; demand++) {
            Counter paths = new Counter();
            try {
                new TimedPaths(layout, new Approach(layout, demand), losses, watch.attempt(TICKS_FOR_FEW))
                        .route(new Plan(layout, layout.top()), paths);
            } catch (SolverException e) {
                watch.check();
                return false;
            }
            combinations *= Math.max(1, paths.count);
        }
        return layout.demands().size() > 1 && combinations <= FEW_COMBINATIONS;
    }

    private static final class Counter implements Next {
        private int count;

        @Override
        public boolean proceed() {
            count++;
            return false;
        }

        @Override
        public boolean isPromising() {
            return true;
        }
    }

    @Override
    public boolean route(Plan plan, Next next) {
        Search search = new Search(plan, next);
        return approach.sinks.stream().anyMatch(sink -> search.extend(sink, 0, 0, 0, Scale.UNLIMITED));
    }

    private final class Search {
        private final Plan plan;
        private final Next next;
        private final int demand = approach.demand;
        private final int[] path = new int[topology.nodes()];
        private final boolean[] visited = new boolean[topology.nodes()];

        /** For each node, the least lead from a source, its own included, over what has room for the least rate. */
        private final long[] quickest;

        Search(Plan plan, Next next) {
            this.plan = plan;
            this.next = next;
            long leastRate = leastRate(0);
            IntToLongFunction lead =
                    element -> plan.room(demand, element) < leastRate ? Scale.UNLIMITED : leads.of(element);
            quickest = approach.distances(
                    source -> lead.applyAsLong(topology.elementOfNode(source)),
                    edge -> lead.applyAsLong(edge / 2) + lead.applyAsLong(topology.elementOfNode(topology.to(edge))));
        }

        private long leastRate(long lead) {
            return leads.leastRate(approach.amount, lead);
        }

        boolean extend(int node, int length, long lead, long price, long bottleneck) {
            watch.tick();
            int element = topology.elementOfNode(node);
            long room = Math.min(bottleneck, plan.room(demand, element));
            long priceHere = price + layout.costs[demand][element];
            if (visited[node]
                    || quickest[node] == Scale.UNLIMITED
                    || leastRate(lead + quickest[node]) > room
                    || approach.amount > plan.affordable(priceHere + approach.cheapest[node])) {
                return false;
            }
            if (approach.sources.get(node)) {
                return load(length, lead + leads.of(element));
            }
            visited[node] = true;
            boolean over = false;
            for (int way = 0; way < approach.ways[node].length && !over; way++) {
                int edge = approach.ways[node][way];
                path[length] = edge;
                over = extend(
                        topology.from(edge),
                        length + 1,
                        lead + leads.of(element) + leads.of(edge / 2),
                        priceHere + layout.costs[demand][edge / 2],
                        Math.min(room, plan.room(demand, edge / 2)));
            }
            visited[node] = false;
            return over;
        }

        private boolean load(int length, long lead) {
            long rate = leads.isExact() ? leastRate(lead) : exactRate(length);
            return loadNode(topology.to(path[0]), 0, length, rate, approach.amount);
        }

        private long exactRate(int length) {
            Rational left = timeLimit.minus(layout.elements()
                    .get(topology.elementOfNode(topology.to(path[0])))
                    .lead());
            for (int i = 0; i < length; i++) {
                left = left.minus(topology.arcOf(path[i]).lead())
                        .minus(layout.elements()
                                .get(topology.elementOfNode(topology.from(path[i])))
                                .lead());
            }
            return left.floor().signum() <= 0
                    ? Scale.UNLIMITED + 1
                    : Rational.of(BigInteger.valueOf(approach.amount), left.floor())
                            .ceiling()
                            .longValueExact();
        }

        private boolean loadNode(int node, int index, int length, long rate, long amount) {
            int element = topology.elementOfNode(node);
            if (!plan.fits(demand, element, rate, amount)) {
                return false;
            }
            plan.add(demand, element, rate, amount);
            boolean over =
                    index == length ? next.isPromising() && next.proceed() : loadEdge(index, length, rate, amount);
            plan.add(demand, element, -rate, -amount);
            return over;
        }

        private boolean loadEdge(int index, int length, long rateLeaving, long amountLeaving) {
            int edge = path[index];
            long rate = losses.entering(edge / 2, rateLeaving);
            long amount = losses.entering(edge / 2, amountLeaving);
            if (!plan.fits(demand, edge / 2, rate, amount)) {
                return false;
            }
            plan.addOnEdge(demand, edge, rate, amount);
            boolean over = loadNode(topology.from(edge), index + 1, length, rate, amount);
            plan.addOnEdge(demand, edge, -rate, -amount);
            return over;
        }
    }
}
