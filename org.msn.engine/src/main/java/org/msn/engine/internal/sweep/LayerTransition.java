package org.msn.engine.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.answer.Bounds;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.diagram.Diagram;

/**
 * Takes a layer through one step. Every thread works out where all the states lead, and keeps those that fall to its
 * own shards of the next layer. To hand successors from thread to thread was measured to cost more than working them
 * out twice.
 */
final class LayerTransition {
    /** Below this many words of work, waking a thread costs more than it saves. */
    private static final long WORTH_SHARING = 200_000;

    /** The batches and outcomes between two looks at the memory. */
    private static final int WORK_IN_A_ROUND = 128;

    private final Step step;
    private final Layer layer;
    private final Layer next;
    private final Batch[] batches;
    private final ComputeBudget compute;
    private final Sum works = Sum.create();
    private final Sum fails = Sum.create();
    private final Sum open = Sum.create();
    private int @Nullable [] successors;

    /** Some consecutive states of one shard, and the outcomes that they are to take. */
    private record Task(int shard, int first, int fromOutcome, int toOutcome) {}

    LayerTransition(Step step, int planes, long[] least, long[] greatest, Layer layer, ComputeBudget compute) {
        this.step = step;
        this.layer = layer;
        this.compute = compute;
        boolean shared = (long) layer.size() * step.outcomes().size() * (1 + layer.keyLength) >= WORTH_SHARING;
        next = new Layer(
                Batch.keyLength(step.widthAfter(), planes, step.flagsKept() != 0),
                layer.size(),
                shared ? Layer.MOST_SHARDS : 1);
        batches = new Batch[Math.min(compute.workers().count(), next.shards.length)];
        Arrays.setAll(batches, unused -> new Batch(step, planes, least, greatest, layer.size()));
    }

    /** Has {@link #run} fill an array, so that outcome k of state n leads to its entry {@code n * outcomes + k}. */
    int[] record() {
        long transitions = (long) layer.size() * step.outcomes().size();
        compute.checkMemory(Integer.BYTES * transitions);
        if (transitions > Integer.MAX_VALUE / 2) {
            throw ComputeBudget.tooLarge("the diagram has more transitions than it can count");
        }
        successors = new int[(int) transitions];
        return successors;
    }

    /**
     * Returns the next layer, and uses up this one.
     *
     * @param bytesHeld the memory in use beside the two layers
     */
    Layer run(long bytesHeld, DoubleConsumer progress) {
        Arrays.stream(layer.shards).forEach(shard -> shard.releaseBefore(0));
        int outcomes = step.outcomes().size();
        int outcomesInATask = Math.min(outcomes, WORK_IN_A_ROUND);
        List<Task> round = new ArrayList<>();
        int longest = Arrays.stream(layer.shards).mapToInt(Shard::size).max().orElse(0);
        // States that came about together tend to merge. Taking the shards in step keeps them together, and so in the
        // cache.
        for (int first = 0; first < longest; first += batches[0].masses.length) {
            for (int shard = 0; shard < layer.shards.length; shard++) {
                for (int from = 0; from < outcomes && first < layer.shards[shard].size(); from += outcomesInATask) {
                    round.add(new Task(shard, first, from, Math.min(outcomes, from + outcomesInATask)));
                    if (round.size() * outcomesInATask >= WORK_IN_A_ROUND) {
                        finish(round, bytesHeld);
                        progress.accept((double) first / longest);
                    }
                }
            }
        }
        finish(round, bytesHeld);
        compute.countTransitions((long) layer.size() * outcomes);
        if (successors != null) {
            number(successors);
        }
        return next;
    }

    /** The mass that this step has decided either way, and that of the next layer. */
    Bounds shares() {
        return new Bounds(works.getAsDouble(), fails.getAsDouble(), open.getAsDouble());
    }

    private void finish(List<Task> round, long bytesHeld) {
        Bounds[] shares = new Bounds[round.size()];
        compute.workers().each(batches.length, worker -> {
            for (int index = 0; index < shares.length; index++) {
                boolean sums = index % batches.length == worker;
                Bounds found = take(round.get(index), worker, sums);
                if (sums) {
                    shares[index] = found;
                }
            }
        });
        for (int index = 0; index < shares.length; index++) {
            works.add(shares[index].works());
            fails.add(shares[index].fails());
            open.add(shares[index].open());
            layer.shards[round.get(index).shard()].releaseBefore(
                    round.get(index).first());
        }
        round.clear();
        compute.checkMemory(bytesHeld + layer.bytes() + next.bytes());
    }

    private Bounds take(Task task, int worker, boolean sums) {
        Batch batch = batches[worker];
        int count = batch.load(layer.shards[task.shard()], layer.keyLength, task.first());
        int firstTransition = successors == null
                ? 0
                : (layer.sizeBefore(task.shard()) + task.first())
                        * step.outcomes().size();
        int shards = next.shards.length;
        Bounds shares = new Bounds(0, 0, 0);
        for (int k = task.fromOutcome(); k < task.toOutcome(); k++) {
            compute.check();
            Step.Outcome outcome = step.outcomes().get(k);
            long[][] keys = batch.apply(outcome);
            if (sums) {
                shares = shares.plus(batch.shares(outcome.chance()));
                recordEnds(batch, count, firstTransition + k);
            }
            int mine = batch.pickUndecided(
                    shards, worker * shards / batches.length, (worker + 1) * shards / batches.length);
            insert(batch, mine, keys, outcome.chance(), firstTransition + k);
        }
        return shares;
    }

    private void insert(Batch batch, int count, long[][] keys, double chance, int firstTransition) {
        int[] recorded = successors;
        int outcomes = step.outcomes().size();
        Shard[] shards = next.shards;
        next.prefetch(batch.undecided, count, batch.hashes, batch.scratch);
        for (int k = 0; k < count; k++) {
            int lane = batch.undecided[k];
            int shard = Layer.shardOf(batch.hashes[lane], shards.length);
            int entry = shards[shard].add(keys, lane, batch.hashes[lane], batch.masses[lane] * chance);
            if (recorded != null) {
                recorded[firstTransition + lane * outcomes] = entry * Layer.MOST_SHARDS + shard;
            }
        }
    }

    private void recordEnds(Batch batch, int count, int firstTransition) {
        int[] recorded = successors;
        for (int lane = 0; recorded != null && lane < count; lane++) {
            if (batch.hopeless[lane] != 0 || batch.wanting[lane] == 0) {
                recorded[firstTransition + lane * step.outcomes().size()] =
                        batch.hopeless[lane] != 0 ? Diagram.FAILS : Diagram.WORKS;
            }
        }
    }

    /** Turns each shard and entry into the number of the state, now that the sizes of the shards are known. */
    private void number(int[] recorded) {
        int[] starts =
                IntStream.range(0, next.shards.length).map(next::sizeBefore).toArray();
        for (int i = 0; i < recorded.length; i++) {
            int code = recorded[i];
            recorded[i] = code < 0 ? code : starts[code % Layer.MOST_SHARDS] + code / Layer.MOST_SHARDS;
        }
    }
}
