package org.msn.engine.internal.system;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A store of states that finds one below a given state, or above it. For each level of each variable it keeps the set
 * of entries which that level rules out, so one pass over the variables tests all entries. When it is full, a new entry
 * takes the place of one that has not been found lately.
 *
 * <p>A search takes O(variables x entries / 64).
 */
final class DominanceCache {
    private static final int MOST_WORDS = 64;
    private static final int WORDS_IN_ALL = 1 << 19;

    private final boolean below;
    private final long[][][] ruledOut;
    private final char[][] entries;
    private final boolean[] foundLately;
    private final long[] unused;
    private final long[] scratch;
    private int hand;

    private DominanceCache(char[] top, boolean below) {
        this.below = below;
        long levels = IntStream.range(0, top.length).mapToLong(i -> top[i] + 1).sum();
        int words = (int) Math.max(1, Math.min(MOST_WORDS, WORDS_IN_ALL / Math.max(levels, 1)));
        ruledOut = new long[top.length][][];
        Arrays.setAll(ruledOut, variable -> new long[top[variable] + 1][words]);
        entries = new char[words * Long.SIZE][];
        foundLately = new boolean[entries.length];
        scratch = new long[words];
        unused = new long[words];
        Arrays.fill(unused, -1);
    }

    /** Finds entries that are nowhere above the given state. */
    static DominanceCache below(char[] top) {
        return new DominanceCache(top, true);
    }

    /** Finds entries that are nowhere below the given state. */
    static DominanceCache above(char[] top) {
        return new DominanceCache(top, false);
    }

    char @Nullable [] find(char[] state) {
        long[] out = scratch;
        System.arraycopy(unused, 0, out, 0, out.length);
        for (int variable = 0; variable < state.length; variable++) {
            if (state[variable] != (below ? ruledOut[variable].length - 1 : 0)) {
                long[] more = ruledOut[variable][state[variable]];
                for (int word = 0; word < out.length; word++) {
                    out[word] |= more[word];
                }
            }
        }
        for (int word = 0; word < out.length; word++) {
            if (out[word] != -1) {
                int entry = word * Long.SIZE + Long.numberOfTrailingZeros(~out[word]);
                foundLately[entry] = true;
                return entries[entry];
            }
        }
        return null;
    }

    /** The state must not be changed afterwards. */
    void add(char[] state) {
        while (foundLately[hand]) {
            foundLately[hand] = false;
            hand = (hand + 1) % entries.length;
        }
        int word = hand / Long.SIZE;
        long bit = 1L << hand;
        for (int variable = 0; variable < state.length; variable++) {
            for (int level = 0; level < ruledOut[variable].length; level++) {
                boolean out = below ? state[variable] > level : state[variable] < level;
                long[] set = ruledOut[variable][level];
                set[word] = out ? set[word] | bit : set[word] & ~bit;
            }
        }
        entries[hand] = state;
        unused[word] &= ~bit;
        hand = (hand + 1) % entries.length;
    }
}
