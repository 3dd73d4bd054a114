package org.msn.engine.internal.connectivity.sweep;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** A list that holds each partition once, and finds it by hashing. An entry with no probability is as good as gone. */
final class PartitionTable extends PartitionList {
    private static final int FEWEST_CELLS = 16;

    /** By linear probing: the number of an entry plus 1, or 0. Only the cells under the mask are in use. */
    private int[] cells = new int[FEWEST_CELLS];

    private int mask = FEWEST_CELLS - 1;

    PartitionTable(LongConsumer memory) {
        super(memory);
    }

    static long hash(long blocks, long bits) {
        long hash = (blocks + bits * 0xD6E8FEB86659FD93L) * 0x9E3779B97F4A7C15L;
        return (hash ^ hash >>> 32) * 0xBF58476D1CE4E5B9L;
    }

    /** The highest bits of the hash are left for the choice among tables. */
    private int firstCell(long blocks, long bits) {
        return (int) (hash(blocks, bits) >>> 26) & mask;
    }

    /** Adds to the probability of a partition, and returns its entry. */
    int add(long blocks, long bits, double mass) {
        int cell = firstCell(blocks, bits);
        for (; cells[cell] != 0; cell = (cell + 1) & mask) {
            int entry = cells[cell] - 1;
            if (blocks(entry) == blocks && bits(entry) == bits) {
                setMass(entry, mass(entry) + mass);
                return entry;
            }
        }
        append(blocks, bits, mass);
        cells[cell] = size();
        if (2 * size() > mask) {
            index();
        }
        return size() - 1;
    }

    /** Takes over all that another list holds. */
    void drain(PartitionList list) {
        for (int entry = 0; entry < list.size(); entry++) {
            add(list.blocks(entry), list.bits(entry), list.mass(entry));
        }
        list.rewind();
    }

    /** Removes all entries, and keeps the room for as many again. */
    void clear() {
        rewind();
        Arrays.fill(cells, 0, mask + 1, 0);
    }

    /** Removes the entries that have no probability. */
    void compact() {
        int before = size();
        rewind();
        for (int entry = 0; entry < before; entry++) {
            if (mass(entry) > 0) {
                append(blocks(entry), bits(entry), mass(entry));
            }
        }
        index();
    }

    private void index() {
        int length = Math.max(FEWEST_CELLS, 4 * Integer.highestOneBit(size()));
        if (length > cells.length) {
            memory.accept((long) Integer.BYTES * (length - cells.length));
            cells = new int[length];
        } else {
            Arrays.fill(cells, 0, length, 0);
        }
        mask = length - 1;
        for (int entry = 0; entry < size(); entry++) {
            int cell = firstCell(blocks(entry), bits(entry));
            while (cells[cell] != 0) {
                cell = (cell + 1) & mask;
            }
            cells[cell] = entry + 1;
        }
    }
}
