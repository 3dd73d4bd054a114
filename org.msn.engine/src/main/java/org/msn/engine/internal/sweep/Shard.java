package org.msn.engine.internal.sweep;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * A hash map from packed key to mass, for one thread at a time. The entries lie in chunks, in the order in which they
 * came, so that growing copies none of them and reading them back is sequential.
 */
final class Shard {
    private static final int WORDS_IN_A_CHUNK = 1 << 13;
    private static final int MOST_SLOTS = 1 << 28;
    private static final int SIZE = 32;
    private static final long[] RELEASED = {};

    private final int keyLength;
    private final int stride;
    private final int chunkShift;
    private final int chunkMask;
    private long[][] chunks = new long[4][];

    /** Open addressing. A slot holds the top half of the hash above the entry's number plus 1, or 0. */
    private long[] slots;

    private int slotShift;

    /**
     * The size lies in the middle, on a cache line of its own, since the shards next to this one belong to other
     * threads.
     */
    private final int[] padded = new int[2 * SIZE];

    private int chunksReleased;

    Shard(int keyLength, int expectedSize) {
        this.keyLength = keyLength;
        stride = keyLength + 1;
        int perChunk = Integer.highestOneBit(Math.max(1, Math.min(WORDS_IN_A_CHUNK / stride, expectedSize)));
        chunkShift = Integer.numberOfTrailingZeros(perChunk);
        chunkMask = perChunk - 1;
        slots = new long[4 * Integer.highestOneBit(Math.min(Math.max(expectedSize, 4), MOST_SLOTS / 4))];
        slotShift = Long.numberOfLeadingZeros(slots.length) + 1;
    }

    int size() {
        return padded[SIZE];
    }

    /** The memory held now. */
    long bytes() {
        long entries = Math.max(0, size() - ((long) chunksReleased << chunkShift));
        return Long.BYTES * (entries * stride + slots.length);
    }

    double mass(int entry) {
        return Double.longBitsToDouble(word(entry, keyLength));
    }

    /** Reads both ends of an entry, which may lie on two cache lines. */
    long touch(int entry) {
        long[] chunk = chunks[entry >>> chunkShift];
        int start = (entry & chunkMask) * stride;
        return chunk[start] ^ chunk[start + keyLength];
    }

    private long word(int entry, int column) {
        return chunks[entry >>> chunkShift][(entry & chunkMask) * stride + column];
    }

    /** Copies one word of the keys of consecutive entries. */
    void readColumn(int column, int first, int count, long[] into) {
        for (int done = 0; done < count; ) {
            long[] chunk = chunks[(first + done) >>> chunkShift];
            int offset = (first + done) & chunkMask;
            int end = Math.min(count, done + chunkMask + 1 - offset);
            for (int at = offset * stride + column; done < end; at += stride) {
                into[done++] = chunk[at];
            }
        }
    }

    /** The first slot that {@link #add} will look at for a hash. */
    long slotFor(long hash) {
        return slots[(int) (hash >>> slotShift)];
    }

    /** Adds mass to the state whose key is in one lane of the given columns, and returns its number. */
    int add(long[][] columns, int lane, long hash, double mass) {
        long tag = hash & 0xFFFFFFFF00000000L;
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
        slots[slot] = tag | size();
        if (size() > slots.length / 2) {
            grow();
        }
        return size() - 1;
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
        int index = size() >>> chunkShift;
        if ((size() & chunkMask) == 0) {
            if (index == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * index);
            }
            chunks[index] = new long[stride << chunkShift];
        }
        long[] chunk = chunks[index];
        int start = (size() & chunkMask) * stride;
        for (int column = 0; column < keyLength; column++) {
            chunk[start + column] = columns[column][lane];
        }
        chunk[start + keyLength] = Double.doubleToRawLongBits(mass);
        padded[SIZE]++;
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw ComputeBudget.tooLarge("the sweep needs more tables than it can count");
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

    /** Keeps only the entries whose mass passes a test, in their order. Nothing can be added afterwards. */
    void retain(DoublePredicate wanted) {
        slots = RELEASED;
        int kept = 0;
        for (int entry = 0; entry < size(); entry++) {
            if (wanted.test(mass(entry))) {
                System.arraycopy(
                        chunks[entry >>> chunkShift],
                        (entry & chunkMask) * stride,
                        chunks[kept >>> chunkShift],
                        (kept & chunkMask) * stride,
                        stride);
                kept++;
            }
        }
        padded[SIZE] = kept;
        Arrays.fill(chunks, (kept + chunkMask) >>> chunkShift, chunks.length, RELEASED);
    }

    /** Frees the slots, and the entries before the given one. Nothing can be added afterwards. */
    void releaseBefore(int entry) {
        slots = RELEASED;
        while (chunksReleased < entry >>> chunkShift) {
            chunks[chunksReleased++] = RELEASED;
        }
    }
}
