package org.msn.engine.internal.sweep;

import java.util.Arrays;
import org.msn.engine.internal.Watch;

/**
 * The states between two steps and their probabilities: a hash map from packed key to mass. The entries lie in chunks,
 * in the order in which they came, so that growing copies none of them and reading them back is sequential.
 */
final class Layer {
    private static final int WORDS_IN_A_CHUNK = 1 << 14;
    private static final int MOST_SLOTS = 1 << 30;
    private static final long[] RELEASED = {};

    private final int keyLength;
    private final int stride;
    private final int chunkShift;
    private final int chunkMask;
    private long[][] chunks = new long[4][];

    /** Open addressing. A slot holds the top half of the hash above the entry's number plus 1, or 0. */
    private long[] slots;

    private int slotShift;
    private int size;
    private int chunksReleased;

    Layer(int keyLength, int expectedSize) {
        this.keyLength = keyLength;
        stride = keyLength + 1;
        int perChunk = Integer.highestOneBit(Math.max(1, Math.min(WORDS_IN_A_CHUNK / stride, 4 * expectedSize)));
        chunkShift = Integer.numberOfTrailingZeros(perChunk);
        chunkMask = perChunk - 1;
        slots = new long[4 * Integer.highestOneBit(Math.min(Math.max(expectedSize, 4), MOST_SLOTS / 4))];
        slotShift = Long.numberOfLeadingZeros(slots.length) + 1;
    }

    /** The layer before the first step, in which the whole demand is still wanting. */
    static Layer first(long demand) {
        long[][] key = Arrays.stream(Cells.pack(new long[] {demand}, Cells.planes(demand)))
                .mapToObj(bits -> new long[] {bits})
                .toArray(long[][]::new);
        Layer layer = new Layer(key.length, 1);
        layer.add(key, 0, 0, 1);
        return layer;
    }

    int size() {
        return size;
    }

    int keyLength() {
        return keyLength;
    }

    /** The memory held now, with what the next doubling of the slots would take. */
    long bytes() {
        long entries = size - ((long) chunksReleased << chunkShift);
        return Long.BYTES * (entries * stride + slots.length * (size > slots.length * 0.45 ? 3L : 1L));
    }

    double mass(int entry) {
        return Double.longBitsToDouble(chunks[entry >>> chunkShift][(entry & chunkMask) * stride + keyLength]);
    }

    /** Copies one word of the keys of consecutive entries. */
    void readColumn(int column, int first, int count, long[] into) {
        for (int i = 0; i < count; i++) {
            int entry = first + i;
            into[i] = chunks[entry >>> chunkShift][(entry & chunkMask) * stride + column];
        }
    }

    /**
     * Reads the memory that {@link #add} will need for some lanes. These reads do not wait for each other, so their
     * cache misses overlap.
     */
    void prefetch(int[] lanes, int count, long[] hashes, long[] scratch) {
        for (int i = 0; i < count; i++) {
            scratch[i] = slots[(int) (tag(hashes[lanes[i]]) >>> slotShift)];
        }
        for (int i = 0; i < count && size > 0; i++) {
            int entry = Math.max((int) scratch[i] - 1, 0);
            scratch[i] = chunks[entry >>> chunkShift][(entry & chunkMask) * stride + keyLength];
        }
    }

    private static long tag(long hash) {
        return (hash * 0xD6E8FEB86659FD93L) & 0xFFFFFFFF00000000L;
    }

    /** Adds mass to the state whose key is in one lane of the given columns, and returns its number. */
    int add(long[][] columns, int lane, long hash, double mass) {
        long tag = tag(hash);
        int slot = (int) (tag >>> slotShift);
        for (long found = slots[slot]; found != 0; found = slots[slot]) {
            if ((found ^ tag) >>> Integer.SIZE == 0) {
                int entry = (int) found - 1;
                long[] chunk = chunks[entry >>> chunkShift];
                int start = (entry & chunkMask) * stride;
                if (holds(chunk, start, columns, lane)) {
                    int at = start + keyLength;
                    chunk[at] = Double.doubleToRawLongBits(Double.longBitsToDouble(chunk[at]) + mass);
                    return entry;
                }
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        append(columns, lane, mass);
        slots[slot] = tag | size;
        if (size > slots.length / 2) {
            grow();
        }
        return size - 1;
    }

    private boolean holds(long[] chunk, int start, long[][] columns, int lane) {
        for (int column = 0; column < keyLength; column++) {
            if (chunk[start + column] != columns[column][lane]) {
                return false;
            }
        }
        return true;
    }

    private void append(long[][] columns, int lane, double mass) {
        int index = size >>> chunkShift;
        if ((size & chunkMask) == 0) {
            if (index == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * index);
            }
            chunks[index] = new long[stride << chunkShift];
        }
        long[] chunk = chunks[index];
        int start = (size & chunkMask) * stride;
        for (int column = 0; column < keyLength; column++) {
            chunk[start + column] = columns[column][lane];
        }
        chunk[start + keyLength] = Double.doubleToRawLongBits(mass);
        size++;
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw Watch.tooLarge("the sweep needs more than " + size + " tables");
        }
        long[] old = slots;
        slots = new long[2 * old.length];
        slotShift--;
        for (long found : old) {
            if (found != 0) {
                int slot = (int) (found >>> slotShift);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = found;
            }
        }
    }

    /** Frees the slots, and the entries before the given one. Nothing can be added afterwards. */
    void releaseBefore(int entry) {
        slots = RELEASED;
        while (chunksReleased < entry >>> chunkShift) {
            chunks[chunksReleased++] = RELEASED;
        }
    }
}
