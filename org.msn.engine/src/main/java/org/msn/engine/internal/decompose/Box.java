package org.msn.engine.internal.decompose;

import java.util.stream.IntStream;

/** All states from one corner to another. The variables are the components and then, where they count, the hazards. */
final class Box {
    final char[] low;
    final char[] high;

    Box(char[] low, char[] high) {
        this.low = low;
        this.high = high;
    }

    /**
     * The variables that a plan needs above the lower corner. The last come first, so that hazards are settled early.
     */
    int[] uncertain(char[] needs) {
        return IntStream.iterate(needs.length - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> needs[i] > low[i])
                .toArray();
    }

    /**
     * One of the disjoint boxes that are left once the states that a plan fits are taken out: that in which the given
     * one of the uncertain variables is the first to fall short.
     */
    Box remainder(char[] needs, int[] uncertain, int index) {
        Box rest = new Box(low.clone(), high.clone());
        for (int earlier = 0; earlier < index; earlier++) {
            rest.low[uncertain[earlier]] = needs[uncertain[earlier]];
        }
        rest.high[uncertain[index]] = (char) (needs[uncertain[index]] - 1);
        return rest;
    }
}
