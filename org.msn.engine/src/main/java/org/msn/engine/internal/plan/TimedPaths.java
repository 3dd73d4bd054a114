package org.msn.engine.internal.plan;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.msn.engine.Element;
import org.msn.engine.Rational;
import org.msn.engine.internal.Watch;

/**
 * Lists the single paths on which a demand arrives within the time limit (He et al. 2020). It works back from the
 * sinks, and leaves a path as soon as even the quickest way to complete it would be too slow, or need too high a rate.
 */
final class TimedPaths implements Router {
    private final Layout layout;
    private final Approach approach;
    private final Topology topology;
    private final Losses losses;
    private final Watch watch;
    private final Rational timeLimit;
    private final Scale scale;
    private final long[] leads;
    private final long limit;
    private final long oneUnit;

    TimedPaths(Layout layout, Approach approach, Losses losses, Watch watch) {
        this.layout = layout;
        this.approach = approach;
        this.topology = approach.topology;
        this.losses = losses;
        this.watch = watch;
        timeLimit = layout.question().timeLimit().orElseThrow();
        scale = new Scale(
                Stream.concat(layout.elements().stream().map(Element::lead), Stream.of(timeLimit)),
                timeLimit.plus(Rational.ONE),
                2L * layout.elements().size());
        leads = layout.elements().stream()
                .mapToLong(element -> scale.of(element.lead()))
                .toArray();
        limit = scale.of(timeLimit);
        oneUnit = scale.of(Rational.ONE);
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
                    element -> plan.room(demand, element) < leastRate ? Scale.UNLIMITED : leads[element];
            quickest = approach.distances(
                    source -> lead.applyAsLong(topology.elementOfNode(source)),
                    edge -> lead.applyAsLong(edge / 2) + lead.applyAsLong(topology.elementOfNode(topology.to(edge))));
        }

        /** A rate that any path with at least this scaled lead needs; more than any room if it is too slow. */
        private long leastRate(long lead) {
            // Where the scale rounds, the limit and the unit of time may each be short by one.
            long slack = scale.isExact() ? 0 : 1;
            long periods = oneUnit == 0 ? Scale.UNLIMITED : (limit + slack - lead) / oneUnit;
            return periods < 1 ? Scale.UNLIMITED + 1 : (approach.amount + periods - 1) / periods;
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
                return load(length, lead + leads[element]);
            }
            visited[node] = true;
            boolean over = false;
            for (int way = 0; way < approach.ways[node].length && !over; way++) {
                int edge = approach.ways[node][way];
                path[length] = edge;
                over = extend(
                        topology.from(edge),
                        length + 1,
                        lead + leads[element] + leads[edge / 2],
                        priceHere + layout.costs[demand][edge / 2],
                        Math.min(room, plan.room(demand, edge / 2)));
            }
            visited[node] = false;
            return over;
        }

        private boolean load(int length, long lead) {
            long rate = scale.isExact() ? leastRate(lead) : exactRate(length);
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
