package org.msn.engine.internal.sweep;

import java.util.Arrays;

/**
 * Arithmetic on one word of many tables at once. A value is an array of planes, and a plane holds that word of each
 * table in turn. The loops are kept this plain so that the JIT compiler turns them into vector instructions.
 */
final class Lanes {
    private final long[] borrow;
    private int count;

    Lanes(int capacity) {
        borrow = new long[capacity];
    }

    /** Sets the number of tables that the operations work on. */
    void use(int tables) {
        count = tables;
    }

    void copy(long[][] from, long[][] to) {
        for (int plane = 0; plane < from.length; plane++) {
            System.arraycopy(from[plane], 0, to[plane], 0, count);
        }
    }

    /** Subtracts an amount from some cells, down to 0, in the tables whose entry in {@code active} is all ones. */
    void subtract(long[][] value, long amount, long cells, long[] active) {
        long[] carry = borrow;
        int n = count;
        Arrays.fill(carry, 0, n, 0);
        for (int plane = 0; plane < value.length; plane++) {
            long[] bits = value[plane];
            long mask = cells & -(amount >>> plane & 1);
            for (int i = 0; i < n; i++) {
                long x = bits[i];
                long y = mask & active[i];
                long b = carry[i];
                bits[i] = x ^ y ^ b;
                carry[i] = ((y | b) & ~x) | (y & b);
            }
        }
        for (long[] bits : value) {
            for (int i = 0; i < n; i++) {
                bits[i] &= ~carry[i];
            }
        }
    }

    /** Raises each cell of a value to that of another. */
    void raise(long[][] value, long[][] other) {
        long[] less = borrow;
        int n = count;
        Arrays.fill(less, 0, n, 0);
        for (int plane = 0; plane < value.length; plane++) {
            long[] mine = value[plane];
            long[] theirs = other[plane];
            for (int i = 0; i < n; i++) {
                less[i] ^= (less[i] ^ theirs[i]) & (mine[i] ^ theirs[i]);
            }
        }
        for (int plane = 0; plane < value.length; plane++) {
            long[] mine = value[plane];
            long[] theirs = other[plane];
            for (int i = 0; i < n; i++) {
                mine[i] ^= (mine[i] ^ theirs[i]) & less[i];
            }
        }
    }

    /** Returns, in a buffer that the next operation reuses, the cells that exceed those of one packed table. */
    long[] exceeding(long[][] value, long[] table, int word) {
        long[] more = borrow;
        int n = count;
        Arrays.fill(more, 0, n, 0);
        for (int plane = 0; plane < value.length; plane++) {
            long[] bits = value[plane];
            long limit = table[word * value.length + plane];
            for (int i = 0; i < n; i++) {
                more[i] ^= (more[i] ^ bits[i]) & (limit ^ bits[i]);
            }
        }
        return more;
    }

    void and(long[] bits, long[] mask) {
        int n = count;
        for (int i = 0; i < n; i++) {
            bits[i] &= mask[i];
        }
    }

    void or(long[] bits, long[] more) {
        int n = count;
        for (int i = 0; i < n; i++) {
            bits[i] |= more[i];
        }
    }

    /** Exchanges the given cells with those that lie {@code distance} above them in the same word. */
    void exchange(long[][] value, long cells, int distance) {
        int n = count;
        for (long[] bits : value) {
            for (int i = 0; i < n; i++) {
                long difference = ((bits[i] >>> distance) ^ bits[i]) & cells;
                bits[i] ^= difference ^ (difference << distance);
            }
        }
    }

    /** Exchanges the given cells of {@code upper} with those that lie {@code distance} above them in {@code lower}. */
    void exchange(long[][] lower, long[][] upper, long cells, int distance) {
        int n = count;
        for (int plane = 0; plane < lower.length; plane++) {
            long[] low = lower[plane];
            long[] high = upper[plane];
            for (int i = 0; i < n; i++) {
                long difference = ((low[i] >>> distance) ^ high[i]) & cells;
                high[i] ^= difference;
                low[i] ^= difference << distance;
            }
        }
    }

    /** Stirs one plane into each table's hash. */
    void stir(long[] hashes, long[] bits) {
        int n = count;
        for (int i = 0; i < n; i++) {
            long mixed = (hashes[i] ^ bits[i]) * 0x9E3779B97F4A7C15L;
            hashes[i] = mixed ^ (mixed >>> 29);
        }
    }
}
