package org.msn.engine.internal.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Sorts numbered items into numbered groups. */
public final class Groups {
    private Groups() {}

    /** For each group, its items in rising order. An item may be in any number of groups. */
    public static int[][] of(int groups, int items, IntFunction<IntStream> groupsOf) {
        int[] sizes = new int[groups];
        IntStream.range(0, items).flatMap(groupsOf).forEach(group -> sizes[group]++);
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int item = items - 1; item >= 0; item--) {
            int member = item;
            groupsOf.apply(item).forEach(group -> members[group][--sizes[group]] = member);
        }
        return members;
    }
}
