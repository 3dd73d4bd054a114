package org.msn.engine.internal.decompose;

import java.util.Arrays;

/** All states from one corner to another. */
final class Box {
    final char[] low;
    final char[] high;

    Box(char[] low, char[] high) {
        this.low = low;
        this.high = high;
    }

    /** Those of its states that a plan fits. */
    Box above(char[] needs) {
        char[] least = low.clone();
        for (int i = 0; i < least.length; i++) {
            least[i] = (char) Math.max(least[i], needs[i]);
        }
        return new Box(least, high);
    }

    /** The variables that a plan needs above the lower corner, in the given order. */
    int[] uncertain(char[] needs, int[] order) {
        int[] uncertain = new int[order.length];
        int size = 0;
        for (int variable : order) {
            if (needs[variable] > low[variable]) {
                uncertain[size++] = variable;
            }
        }
        return Arrays.copyOf(uncertain, size);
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
