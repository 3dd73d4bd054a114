package org.msn.engine.internal.sweep;

/**
 * How a table is packed. Its cells are sliced into planes: plane p holds bit p of every cell, 64 cells to a word, so
 * one operation on words works on 64 cells. A table of fewer cells repeats itself to fill the word.
 */
final class Cells {
    static final int SLOTS_IN_A_WORD = 6;

    private static final long[] WITH_SLOT = {
        0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
    };

    private Cells() {}

    /** The planes that it takes to count up to a demand. */
    static int planes(long demand) {
        return Long.SIZE - Long.numberOfLeadingZeros(demand);
    }

    /** The words in one plane. */
    static int words(int width) {
        return 1 << Math.max(0, width - SLOTS_IN_A_WORD);
    }

    /** The cells of a word whose index has the given slot's bit set. */
    static long withSlot(int slot, int word) {
        return slot < SLOTS_IN_A_WORD ? WITH_SLOT[slot] : -(long) (word >>> (slot - SLOTS_IN_A_WORD) & 1);
    }

    /** Packs a table, so that plane p of word w lies at {@code w * planes + p}. */
    static long[] pack(long[] cells, int planes) {
        int length = Math.max(cells.length, Long.SIZE);
        long[] packed = new long[length / Long.SIZE * planes];
        for (int cell = 0; cell < length; cell++) {
            for (long bits = cells[cell & (cells.length - 1)]; bits != 0; bits &= bits - 1) {
                packed[cell / Long.SIZE * planes + Long.numberOfTrailingZeros(bits)] |= 1L << cell;
            }
        }
        return packed;
    }
}
