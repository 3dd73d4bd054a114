package org.msn.engine.internal.feasibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Losses;
import org.msn.engine.internal.indexed.Scale;
import org.msn.engine.internal.indexed.Topology;

/**
 * Routes a demand that may split and deteriorates on the way, by branch and bound on the loss of each arc.
 *
 * <p>Were the losses known, each would be a drain before its arc, and would limit what can arrive by it: an ordinary
 * flow. Where a loss is only known to lie in a range, the least is drained and the greatest sets the limit. A flow that
 * needs more than is drained splits the range. A {@link GainFlow} rules out most ranges long before that.
 *
 * <p>The cost is exponential in the number of lossy arcs at worst.
 */
final class LossyRouter implements DemandRouter {
    private static final int FIRST_STEPS = 24;
    private static final int ROUNDS_OF_PAYING = 6;
    private static final int STEPS_BETWEEN_ROUNDINGS = 8;

    /**
     * Against a price of 1 for going beyond the free units, this steers a flow away from losses that are not yet paid
     * for.
     */
    private static final long PRICE_OF_A_LOSS = 8;

    private final IndexedQuestion indexed;
    private final int demand;
    private final Losses losses;
    private final int[] lossyEdges;
    private final FlowNetwork network;
    private final LossRelaxation relaxation;
    private final ConflictActivity activity;
    private final ComputeBudget compute;
    private BitSet limiting = new BitSet();

    LossyRouter(IndexedQuestion indexed, int demand, ComputeBudget compute) {
        this.indexed = indexed;
        this.demand = demand;
        this.compute = compute;
        Topology topology = indexed.topology();
        losses = new Losses(topology);
        lossyEdges = topology.edges()
                .filter(edge -> !topology.arcOf(edge).keeps().equals(Rational.ONE))
                .toArray();
        network = new FlowNetwork(indexed, demand, List.of(indexed.demands().get(demand)), lossyEdges);
        relaxation = new LossRelaxation(indexed, demand, network, lossyEdges, compute);
        activity = new ConflictActivity(lossyEdges.length);
    }

    /** The losses must be bounded, and their sum must fit into a long. */
    static boolean canRoute(IndexedQuestion indexed) {
        long[] limits = indexed.limits(indexed.top());
        Topology topology = indexed.topology();
        return IntStream.range(0, indexed.demands().size())
                .allMatch(demand -> topology.edges()
                                .filter(edge -> !topology.arcOf(edge).keeps().equals(Rational.ONE))
                                .mapToDouble(edge -> indexed.unitsIn(demand, edge / 2, limits[edge / 2]))
                                .sum()
                        < Scale.UNLIMITED / 2.0);
    }

    @Override
    public int leader() {
        return demand;
    }

    @Override
    public @Nullable Assignment route(long[] bounds, long @Nullable [] free) {
        network.limit(bounds, free);
        Search search = new Search(bounds, free);
        if (free != null && (search.payAsItGoes(true) || search.payAsItGoes(false))) {
            return search.best;
        }
        if (relaxation.applies()) {
            relaxation.prepare(bounds);
        }
        for (long steps = FIRST_STEPS; search.stepsLeft < 0; steps *= 8) {
            search.stepsLeft = steps;
            limiting = new BitSet();
            search.explore(-1);
        }
        return search.best;
    }

    @Override
    public BitSet limiting() {
        return limiting;
    }

    private final class Search {
        private final long[] bounds;
        private final long @Nullable [] free;
        private final boolean cheapest;
        private final long[] least = new long[lossyEdges.length];
        private final long[] most = new long[lossyEdges.length];
        private long stepsLeft = -1;
        private long affordable = indexed.budget;
        private @Nullable Assignment best;

        Search(long[] bounds, long @Nullable [] free) {
            this.bounds = bounds;
            this.free = free;
            cheapest = free == null;
            Arrays.setAll(most, i -> losses.lost(lossyEdges[i] / 2, bounds[lossyEdges[i] / 2]));
        }

        /**
         * Drains what the latest flow loses, until a flow loses no more than is drained. That is enough for most states
         * with some room.
         *
         * @param thrifty whether to keep to the free units, rather than to the losses that are paid for
         */
        boolean payAsItGoes(boolean thrifty) {
            long[] before = least.clone();
            for (int round = 0; round < ROUNDS_OF_PAYING && best == null; round++) {
                long[] units = relax(thrifty);
                if (units == null) {
                    break;
                }
                if (IntStream.range(0, least.length).allMatch(i -> loss(i) <= least[i])) {
                    accept(units);
                }
                // Where amounts are large, the drains add a little to the losses upstream.
                Arrays.setAll(least, i -> loss(i) > least[i] ? Math.min(most[i], loss(i) + loss(i) / 16) : least[i]);
            }
            System.arraycopy(before, 0, least, 0, least.length);
            return best != null;
        }

        /** The same, from the losses of the relaxed flow. */
        private boolean roundTheRelaxedFlow() {
            long[] before = least.clone();
            Arrays.setAll(least, i -> Math.max(before[i], relaxation.loss(i)));
            boolean found = payAsItGoes(false);
            System.arraycopy(before, 0, least, 0, least.length);
            return found;
        }

        /**
         * Returns the ends of ranges that account for there being no assignment here, or no better one: 2i for the
         * least loss of edge i, and 2i + 1 for its greatest. None, if the search is over.
         */
        BitSet explore(int tightened) {
            int unpaid = -1;
            long needed = 0;
            if (relaxation.applies()) {
                if (relaxation.refutes(least, most)) {
                    blame(tightened);
                    return relaxation.explain(limiting);
                }
                unpaid = mostDoubtful();
                needed = unpaid < 0 ? 0 : relaxation.loss(unpaid);
                if (!cheapest && (tightened < 0 || stepsLeft % STEPS_BETWEEN_ROUNDINGS == 0) && roundTheRelaxedFlow()) {
                    return new BitSet();
                }
            }
            if (unpaid < 0 || cheapest) {
                long[] units = relax(false);
                if (units == null) {
                    blame(tightened);
                    return explain();
                }
                unpaid = mostActiveUnpaid();
                if (unpaid < 0) {
                    accept(units);
                    return cheapest ? explain() : new BitSet();
                }
                needed = loss(unpaid);
            }
            return --stepsLeft < 0 ? new BitSet() : split(unpaid, least[unpaid] + (needed - least[unpaid] + 1) / 2);
        }

        /** An edge on which the latest flow loses more than is drained, or -1. */
        private int mostActiveUnpaid() {
            int unpaid = -1;
            for (int i = 0; i < lossyEdges.length; i++) {
                unpaid = loss(i) > least[i] ? activity.better(unpaid, i) : unpaid;
            }
            return unpaid;
        }

        private void blame(int tightened) {
            if (tightened >= 0) {
                activity.blame(tightened);
            }
        }

        /** The edge whose last unit of loss is nearest to half paid, and at which branches have lately ended; or -1. */
        private int mostDoubtful() {
            int chosen = -1;
            double greatest = 0;
            for (int i = 0; i < lossyEdges.length; i++) {
                double evaded = relaxation.evaded(i);
                double score = evaded < 1e-6 ? 0 : Math.max(1e-3, evaded * (1 - evaded)) * (0.01 + activity.share(i));
                if (score > greatest) {
                    chosen = i;
                    greatest = score;
                }
            }
            return chosen;
        }

        private BitSet explain() {
            limiting.or(network.limiting());
            BitSet ends = new BitSet();
            for (int i = 0; i < lossyEdges.length; i++) {
                ends.set(2 * i, network.gotThrough() || !network.flow.isFed(lossyEdges[i]));
                ends.set(2 * i + 1, network.flow.isLimiting(lossyEdges[i], network.gotThrough()));
            }
            return ends;
        }

        /** The units of a flow that serves the drains, the drained ones aside; null if no affordable one does. */
        private long @Nullable [] relax(boolean thrifty) {
            for (int i = 0; i < lossyEdges.length; i++) {
                int edge = lossyEdges[i];
                network.drain(i, least[i]);
                network.flow.most[edge] = losses.mostLeaving(edge / 2, most[i], bounds[edge / 2]);
                if (thrifty && free != null) {
                    network.flow.free[edge] =
                            Math.max(0, Math.min(losses.leaving(edge / 2, free[edge / 2]), network.flow.most[edge]));
                    network.flow.price[edge] = 1;
                } else if (!cheapest) {
                    network.flow.free[edge] = losses.mostLeaving(edge / 2, least[i], bounds[edge / 2]);
                    network.flow.price[edge] = PRICE_OF_A_LOSS;
                }
            }
            if (!network.send(compute)) {
                return null;
            }
            long[] units = network.units();
            if (cheapest) {
                long[] paid = units.clone();
                IntStream.range(0, least.length).forEach(i -> paid[lossyEdges[i] / 2] += least[i]);
                return indexed.cost(demand, paid) <= affordable ? units : null;
            }
            return units;
        }

        private long loss(int index) {
            long leaving = network.flow.flow[lossyEdges[index]];
            return leaving == 0 ? 0 : losses.entering(lossyEdges[index] / 2, leaving) - leaving;
        }

        /** What is drained beyond the true losses need never be sent, so a plan with these units or fewer exists. */
        private void accept(long[] units) {
            IntStream.range(0, least.length).forEach(i -> units[lossyEdges[i] / 2] += loss(i));
            best = new Assignment(units, units);
            affordable = cheapest ? indexed.cost(demand, units) - 1 : affordable;
        }

        /** If one half fails for reasons that have nothing to do with the split, so does the other. */
        private BitSet split(int index, long at) {
            long before = least[index];
            least[index] = at;
            BitSet upper = explore(index);
            least[index] = before;
            if (!upper.get(2 * index)) {
                return upper;
            }
            before = most[index];
            most[index] = at - 1;
            BitSet lower = explore(index);
            most[index] = before;
            if (lower.get(2 * index + 1)) {
                lower.or(upper);
            }
            return lower;
        }
    }
}
