package org.msn.engine.internal.connectivity.sweep;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** A list of partitions with their probabilities, packed into one array. */
class PartitionList {
    private static final int STRIDE = 3;

    /** Hears of the bytes that are about to be added, and may refuse them. */
    final LongConsumer memory;

    private long[] entries = {};
    private int size;

    PartitionList(LongConsumer memory) {
        this.memory = memory;
    }

    final int size() {
        return size;
    }

    final long blocks(int entry) {
        return entries[STRIDE * entry];
    }

    final long bits(int entry) {
        return entries[STRIDE * entry + 1];
    }

    final double mass(int entry) {
        return Double.longBitsToDouble(entries[STRIDE * entry + 2]);
    }

    final void setMass(int entry, double mass) {
        entries[STRIDE * entry + 2] = Double.doubleToRawLongBits(mass);
    }

    final void append(long blocks, long bits, double mass) {
        if (STRIDE * size == entries.length) {
            int length = Math.multiplyExact(STRIDE, 8 + size + size / 2);
            memory.accept((long) Long.BYTES * (length - entries.length));
            entries = Arrays.copyOf(entries, length);
        }
        entries[STRIDE * size] = blocks;
        entries[STRIDE * size + 1] = bits;
        setMass(size++, mass);
    }

    /** Empties the list. An entry can still be read until another is appended in its place. */
    final void rewind() {
        size = 0;
    }
}
