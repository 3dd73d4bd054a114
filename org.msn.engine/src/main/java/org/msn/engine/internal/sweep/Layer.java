package org.msn.engine.internal.sweep;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.numbers.core.Sum;

/**
 * The states between two steps and their probabilities. A large layer is split into shards by hash, which threads fill
 * side by side. The number of shards does not depend on that of the threads, so neither does the order of any sum.
 */
final class Layer {
    static final int MOST_SHARDS = 4;

    /** Masses that agree in their exponent and the first four bits after it count as equally likely. */
    private static final int UNRANKED_BITS = 48;

    final Shard[] shards;
    final int keyLength;

    Layer(int keyLength, int expectedSize, int shardCount) {
        this.keyLength = keyLength;
        shards = new Shard[shardCount];
        Arrays.setAll(shards, unused -> new Shard(keyLength, expectedSize / shardCount));
    }

    /** The layer before the first step, in which the whole demand is still wanting. */
    static Layer first(long demand) {
        long[][] key = Arrays.stream(Cells.pack(new long[] {demand}, Cells.planes(demand)))
                .mapToObj(bits -> new long[] {bits})
                .toArray(long[][]::new);
        Layer layer = new Layer(key.length, 1, 1);
        layer.shards[0].add(key, 0, 0, 1);
        return layer;
    }

    /** A shard's slots go by the highest bits of the hash, so the shard goes by others. */
    static int shardOf(long hash, int shards) {
        return (int) (hash >>> 29) & (shards - 1);
    }

    /**
     * Reads the memory that adding some lanes will need. These reads do not wait for each other, so their cache misses
     * overlap.
     */
    void prefetch(int[] lanes, int count, long[] hashes, long[] scratch) {
        for (int i = 0; i < count; i++) {
            long hash = hashes[lanes[i]];
            scratch[i] = shards[shardOf(hash, shards.length)].slotFor(hash);
        }
        int found = 0;
        for (int i = 0; i < count; i++) {
            long hash = hashes[lanes[i]];
            long slot = scratch[i];
            scratch[found] = (long) shardOf(hash, shards.length) << Integer.SIZE | (int) slot;
            // Only an entry with the same top half of the hash will be looked at.
            found += slot != 0 && (slot ^ hash) >>> Integer.SIZE == 0 ? 1 : 0;
        }
        for (int i = 0; i < found; i++) {
            scratch[i] = shards[(int) (scratch[i] >>> Integer.SIZE)].touch((int) scratch[i] - 1);
        }
    }

    int size() {
        return sizeBefore(shards.length);
    }

    /** The states are numbered shard by shard, so this is the number of a shard's first. */
    int sizeBefore(int shard) {
        int size = 0;
        for (int i = 0; i < shard; i++) {
            size += shards[i].size();
        }
        return size;
    }

    long bytes() {
        long bytes = 0;
        for (Shard shard : shards) {
            bytes += shard.bytes();
        }
        return bytes;
    }

    /** Drops all but so many of the likeliest states, and returns the mass that is dropped.
     *
     * @param kept hears of each state in turn whether it stays
     */
    double keepLikeliest(int most, Consumer<Boolean> kept) {
        int[] counts = new int[1 << (Long.SIZE - 1 - UNRANKED_BITS)];
        for (Shard shard : shards) {
            for (int entry = 0; entry < shard.size(); entry++) {
                counts[rank(shard.mass(entry))]++;
            }
        }
        int lowest = counts.length - 1;
        int[] room = {most};
        while (lowest > 0 && counts[lowest] <= room[0]) {
            room[0] -= counts[lowest--];
        }
        int borderline = lowest;
        Sum dropped = Sum.create();
        for (Shard shard : shards) {
            shard.retain(mass -> {
                boolean keep = rank(mass) > borderline || (rank(mass) == borderline && room[0]-- > 0);
                if (!keep) {
                    dropped.add(mass);
                }
                kept.accept(keep);
                return keep;
            });
        }
        return dropped.getAsDouble();
    }

    private static int rank(double mass) {
        return (int) (Double.doubleToRawLongBits(mass) >>> UNRANKED_BITS);
    }
}
