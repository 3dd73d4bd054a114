package org.msn.engine.internal.sweep;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.flow.FlowGraph;
import org.msn.engine.internal.order.OrderSearch;
import org.msn.engine.internal.reduce.Reduction;

/**
 * The sweeps that the distribution of a greatest flow needs. Their work is counted on the budget that they are given,
 * and they end with an {@link UndecidedException} once they are forecast to take more than it allows.
 */
public final class ThroughputSweeps {
    /** About what a transition costs in the trials of orders. */
    private static final long WORK_OF_A_TRANSITION = 40;

    private ThroughputSweeps() {}

    /**
     * The probability of each value of the greatest flow up to the demand, from one sweep. It drops no table for being
     * short of the demand, so each of the last tables is one value of the least cut.
     */
    public static NavigableMap<Long, Double> distribution(FlowGraph graph, ComputeBudget compute) {
        long unit = graph.largestUnit();
        FlowGraph scaled = SweepMethod.withFailingVerticesAsHazards(graph.inUnits(value -> (value + unit - 1) / unit));
        SeriesPart part =
                new SeriesPart(OrderSearch.candidates(scaled, 1, compute).get(0).graph());
        part.forecast.judge(0, 1, compute);
        int planes = Cells.planes(part.demand);
        RemainingCutBounds remaining = new RemainingCutBounds(part.steps, part.demand, compute);
        Layer layer = Layer.first(part.demand);
        Sum whole = Sum.create();
        for (int done = 0; done < part.steps.size(); done++) {
            long[] least = remaining.leastAfter(done);
            long[] unlimited = new long[least.length];
            Arrays.fill(unlimited, -1);
            LayerTransition transition =
                    new LayerTransition(part.steps.get(done), planes, least, unlimited, layer, compute);
            layer = transition.run(remaining.bytes(), share -> {});
            whole.add(transition.shares().works());
            part.forecast.judge(done + 1, layer.size(), compute);
        }
        NavigableMap<Long, Double> chances = new TreeMap<>(Map.of(graph.demand(), whole.getAsDouble()));
        for (Shard shard : layer.shards) {
            long[] shortfalls = shortfalls(shard, planes);
            for (int entry = 0; entry < shortfalls.length; entry++) {
                chances.merge((part.demand - shortfalls[entry]) * unit, shard.mass(entry), Double::sum);
            }
        }
        return chances;
    }

    /** With no frontier left, a table has a single cell. */
    private static long[] shortfalls(Shard shard, int planes) {
        long[] shortfalls = new long[shard.size()];
        long[] words = new long[shortfalls.length];
        for (int plane = 0; plane < planes; plane++) {
            shard.readColumn(plane, 0, words.length, words);
            for (int entry = 0; entry < words.length; entry++) {
                shortfalls[entry] |= (words[entry] & 1) << plane;
            }
        }
        return shortfalls;
    }

    /** The chance that an amount gets through, which must be possible. */
    public static Chance chanceOf(long amount, FlowGraph graph, SweepCache cache, ComputeBudget compute) {
        FlowGraph asked = graph.inUnits(value -> Math.min(value, amount));
        if (asked.leastFlow(compute) == amount) {
            return Chance.CERTAIN;
        }
        Chance chance = Chance.CERTAIN;
        for (FlowGraph factor : Reduction.factors(asked, compute)) {
            long before = compute.transitions();
            Consumer<SeriesPart> ordered =
                    part -> compute.spend(WORK_OF_A_TRANSITION * (compute.transitions() - before));
            chance = chance.and(cache.exactly(
                    SweepMethod.withFailingVerticesAsHazards(factor), ordered, bounds -> {}, work -> true, compute));
        }
        return chance;
    }
}
