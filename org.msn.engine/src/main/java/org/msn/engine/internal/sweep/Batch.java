package org.msn.engine.internal.sweep;

import java.util.Arrays;
import java.util.Collections;
import org.msn.engine.internal.answer.Bounds;

/**
 * Takes a batch of states through one outcome of a step.
 *
 * <p>A state is a table and the flags of the hazards that have struck. Each cell holds a shortfall: by how much the
 * least cut through the links taken so far, with the frontier on that cell's sides, stays below the demand.
 */
final class Batch {
    /** The batch should stay within the processor's second-level cache. */
    private static final int WORDS_IN_CACHE = 1 << 15;

    private static final int MOST_LANES = 1024;

    private final Step step;
    private final long[] least;
    private final long[] greatest;
    private final boolean anyIsCertain;
    private final Lanes lanes;
    private final long[][][] before;
    private final long[][][] work;
    private final long[][] spare;
    private final long[] flagsBefore;
    private final long[] flagsAfter;
    private final long[] spared;
    private final long[][] keyAfter;

    /** For each state, after {@link #apply}: not 0 if it has failed, and 0 if it has succeeded. */
    final long[] hopeless;

    final long[] wanting;
    final long[] hashes;
    final double[] masses;

    /** The lanes that {@link #pickUndecided} has picked. */
    final int[] undecided;

    final long[] scratch;
    private int count;

    Batch(Step step, int planes, long[] least, long[] greatest, int states) {
        this.step = step;
        this.least = least;
        this.greatest = greatest;
        anyIsCertain = Arrays.stream(least).anyMatch(bits -> bits != 0);
        int words = Cells.words(step.widthDuring());

        int capacity =
                Math.max(1, Math.min(states, Math.min(MOST_LANES, Math.max(8, WORDS_IN_CACHE / (words * planes)))));
        lanes = new Lanes(capacity);
        before = new long[Cells.words(step.widthBefore())][planes][capacity];
        work = new long[words][planes][capacity];
        spare = new long[planes][capacity];
        flagsBefore = new long[capacity];
        flagsAfter = new long[capacity];
        spared = new long[capacity];
        hopeless = new long[capacity];
        wanting = new long[capacity];
        hashes = new long[capacity];
        masses = new double[capacity];
        undecided = new int[capacity];
        scratch = new long[capacity];

        keyAfter = new long[keyLength(step.widthAfter(), planes, step.flagsKept() != 0)][];
        keyAfter[keyAfter.length - 1] = flagsAfter;
    }

    /** A state's key is its table, and then its flags if there are any. */
    static int keyLength(int width, int planes, boolean flags) {
        return Cells.words(width) * planes + (flags ? 1 : 0);
    }

    /** Loads as many states as fit, from the given one on, and returns how many that was. */
    int load(Shard shard, int keyLength, int first) {
        count = Math.min(masses.length, shard.size() - first);
        lanes.use(count);
        int column = 0;
        for (long[][] word : before) {
            for (long[] plane : word) {
                shard.readColumn(column++, first, count, plane);
            }
        }
        if (column < keyLength) {
            shard.readColumn(column, first, count, flagsBefore);
        }
        for (int i = 0; i < count; i++) {
            masses[i] = shard.mass(first + i);
            spared[i] = (flagsBefore[i] & step.failsOn()) == 0 ? -1 : 0;
        }
        return count;
    }

    /** Returns the keys of the states that an outcome leads to, word by word. */
    long[][] apply(Step.Outcome outcome) {
        if (outcome.sheltered()) {
            // It is the last outcome, so the flags are not needed again for the states that are loaded.
            Arrays.fill(spared, -1);
        }
        for (int word = 0; word < work.length; word++) {
            // The vertices that enter have no links yet, so their sides make no difference.
            lanes.copy(before[word & (before.length - 1)], work[word]);
            carry(word, step.forward(), outcome.forward());
            carry(word, step.backward(), outcome.backward());
        }
        int last = step.widthDuring();
        for (int slot : step.leaving()) {
            last--;
            swapSlots(slot, last);
            dropSlot(last);
        }
        if (step.flagsKept() != 0) {
            Arrays.setAll(flagsAfter, i -> (flagsBefore[i] | outcome.flag()) & step.flagsKept());
        }
        judge();
        // An outcome without a chance holds a component. Only one is held at a time, so no state needs two.
        for (int i = 0; outcome.chance() == 0 && i < count; i++) {
            hopeless[i] |= masses[i] == 0 ? 1 : 0;
        }
        return keyAfter;
    }

    /**
     * Where the latest outcome takes the mass. Success and failure are summed apart, which gives each its full
     * precision.
     */
    Bounds shares(double chance) {
        double works = 0;
        double fails = 0;
        double open = 0;
        for (int i = 0; i < count; i++) {
            if (hopeless[i] != 0) {
                fails += masses[i];
            } else if (wanting[i] == 0) {
                works += masses[i];
            } else {
                open += masses[i];
            }
        }
        return new Bounds(works * chance, fails * chance, open * chance);
    }

    /** Picks the undecided lanes that fall to a range of shards, and returns how many there are. */
    int pickUndecided(int shards, int from, int to) {
        long wanted = (1L << to) - (1L << from);
        int picked = 0;
        // With no branch, since the shard of a lane cannot be predicted.
        for (int i = 0; i < count; i++) {
            undecided[picked] = i;
            long open = (wanting[i] | -wanting[i]) & ~(hopeless[i] | -hopeless[i]);
            picked += (int) (open >>> 63 & wanted >>> Layer.shardOf(hashes[i], shards));
        }
        return picked;
    }

    private void carry(int word, Step.Edge edge, long capacity) {
        long cells = edge.crossedCells(word);
        if (capacity > 0 && cells != 0) {
            lanes.subtract(work[word], capacity, cells, spared);
        }
    }

    private void swapSlots(int slot, int last) {
        if (slot == last) {
            return;
        }
        int half = Cells.words(last);
        if (last < Cells.SLOTS_IN_A_WORD) {
            lanes.exchange(work[0], Cells.withSlot(slot, 0) & ~Cells.withSlot(last, 0), (1 << last) - (1 << slot));
        } else if (slot < Cells.SLOTS_IN_A_WORD) {
            for (int word = 0; word < half; word++) {
                lanes.exchange(work[word], work[word + half], ~Cells.withSlot(slot, 0), 1 << slot);
            }
        } else {
            int bit = Cells.words(slot);
            for (int word = 0; word < half; word++) {
                if ((word & bit) != 0) {
                    Collections.swap(Arrays.asList(work), word, word - bit + half);
                }
            }
        }
    }

    /** A vertex that leaves may be on either side of a cut, and the greater shortfall counts. */
    private void dropSlot(int last) {
        if (last < Cells.SLOTS_IN_A_WORD) {
            lanes.copy(work[0], spare);
            lanes.exchange(spare, ~Cells.withSlot(last, 0), 1 << last);
            lanes.raise(work[0], spare);
        } else {
            int half = Cells.words(last);
            for (int word = 0; word < half; word++) {
                lanes.raise(work[word], work[word + half]);
            }
        }
    }

    private void judge() {
        Arrays.fill(hopeless, 0);
        Arrays.fill(wanting, 0);
        int column = 0;
        for (int word = 0; word < Cells.words(step.widthAfter()); word++) {
            long[][] value = work[word];
            lanes.or(hopeless, lanes.exceeding(value, greatest, word));
            if (anyIsCertain) {
                // A shortfall that the later links are sure to cover is none. Clearing it makes more tables equal.
                long[] open = lanes.exceeding(value, least, word);
                for (long[] plane : value) {
                    lanes.and(plane, open);
                }
            }
            for (long[] plane : value) {
                lanes.or(wanting, plane);
                keyAfter[column++] = plane;
            }
        }
        Arrays.fill(hashes, 0);
        for (long[] words : keyAfter) {
            lanes.stir(hashes, words);
        }
        lanes.stir(hashes, wanting);
    }
}
