package org.msn.engine.internal.plan;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import org.msn.engine.Rational;
import org.msn.engine.SolverException;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Leads;
import org.msn.engine.internal.indexed.Losses;
import org.msn.engine.internal.indexed.Scale;
import org.msn.engine.internal.indexed.SourceDistances;
import org.msn.engine.internal.indexed.Topology;

/**
 * Lists the single paths on which a demand arrives within the time limit (He et al. 2020). It works back from the
 * sinks, and leaves a path as soon as even the quickest way to complete it would be too slow, or need too high a rate.
 *
 * <p>The cost grows with the number of paths that are quick enough.
 */
public final class TimedPaths implements FlowEnumerator {
    private static final int FEW_COMBINATIONS = 100_000;
    private static final int TICKS_FOR_FEW = 3_000;

    private final IndexedQuestion indexed;
    private final SourceDistances distances;
    private final Topology topology;
    private final Losses losses;
    private final ComputeBudget compute;
    private final Rational timeLimit;
    private final Leads leads;

    TimedPaths(IndexedQuestion indexed, SourceDistances distances, Losses losses, ComputeBudget compute) {
        this.indexed = indexed;
        this.distances = distances;
        this.topology = distances.topology;
        this.losses = losses;
        this.compute = compute;
        timeLimit = indexed.question().timeLimit().orElseThrow();
        leads = new Leads(indexed);
    }

    /**
     * Tells whether several demands have so few paths that to try their combinations is quicker than to branch and
     * bound.
     */
    public static boolean areFew(IndexedQuestion indexed, ComputeBudget compute) {
        Losses losses = new Losses(indexed.topology());
        double combinations = 1;
        for (int demand = 0; demand < indexed.demands().size() && combinations <= FEW_COMBINATIONS; demand++) {
            Counter paths = new Counter();
            try {
                new TimedPaths(
                                indexed,
                                new SourceDistances(indexed, demand),
                                losses,
                                compute.attempt(
                                        TICKS_FOR_FEW + indexed.topology().arcs()))
                        .route(new Plan(indexed, indexed.top()), paths);
            } catch (SolverException e) {
                compute.check();
                return false;
            }
            combinations *= Math.max(1, paths.count);
        }
        return indexed.demands().size() > 1 && combinations <= FEW_COMBINATIONS;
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
        return distances.sinks.stream().anyMatch(sink -> search.extend(sink, 0, 0, 0, Scale.UNLIMITED));
    }

    private final class Search {
        private final Plan plan;
        private final Next next;
        private final int demand = distances.demand;
        private final int[] path = new int[topology.nodes()];
        private final boolean[] visited = new boolean[topology.nodes()];

        /** For each node, the least lead from a source, its own included, over what has room for the least rate. */
        private final long[] quickest;

        Search(Plan plan, Next next) {
            compute.spend(40L * topology.arcs());
            this.plan = plan;
            this.next = next;
            long leastRate = leastRate(0);
            IntToLongFunction lead =
                    element -> plan.room(demand, element) < leastRate ? Scale.UNLIMITED : leads.of(element);
            quickest = distances.distances(
                    source -> lead.applyAsLong(topology.elementOfNode(source)),
                    edge -> lead.applyAsLong(edge / 2) + lead.applyAsLong(topology.elementOfNode(topology.to(edge))));
        }

        private long leastRate(long lead) {
            return leads.leastRate(distances.amount, lead);
        }

        boolean extend(int node, int length, long lead, long price, long bottleneck) {
            compute.tick();
            int element = topology.elementOfNode(node);
            long room = Math.min(bottleneck, plan.room(demand, element));
            long priceHere = price + indexed.costs[demand][element];
            if (visited[node]
                    || quickest[node] == Scale.UNLIMITED
                    || leastRate(lead + quickest[node]) > room
                    || distances.amount > plan.affordable(priceHere + distances.cheapest[node])) {
                return false;
            }
            if (distances.sources.get(node)) {
                return load(length, lead + leads.of(element));
            }
            visited[node] = true;
            boolean over = false;
            for (int way = 0; way < distances.ways[node].length && !over; way++) {
                int edge = distances.ways[node][way];
                path[length] = edge;
                over = extend(
                        topology.from(edge),
                        length + 1,
                        lead + leads.of(element) + leads.of(edge / 2),
                        priceHere + indexed.costs[demand][edge / 2],
                        Math.min(room, plan.room(demand, edge / 2)));
            }
            visited[node] = false;
            return over;
        }

        private boolean load(int length, long lead) {
            long rate = leads.isExact() ? leastRate(lead) : exactRate(length);
            return loadNode(topology.to(path[0]), 0, length, rate, distances.amount);
        }

        private long exactRate(int length) {
            Rational left = timeLimit.minus(indexed.elements()
                    .get(topology.elementOfNode(topology.to(path[0])))
                    .lead());
            for (int i = 0; i < length; i++) {
                left = left.minus(topology.arcOf(path[i]).lead())
                        .minus(indexed.elements()
                                .get(topology.elementOfNode(topology.from(path[i])))
                                .lead());
            }
            return left.floor().signum() <= 0
                    ? Scale.UNLIMITED + 1
                    : Rational.of(BigInteger.valueOf(distances.amount), left.floor())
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
