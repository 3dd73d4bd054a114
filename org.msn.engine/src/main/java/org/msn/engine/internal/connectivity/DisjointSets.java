package org.msn.engine.internal.connectivity;

import java.util.stream.IntStream;

/** Sets of numbered items that can be united, in nearly constant time (Tarjan 1975). */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int items) {
        parent = IntStream.range(0, items).toArray();
    }

    /** The lowest item of an item's set. */
    int find(int item) {
        int at = item;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    void unite(int one, int other) {
        int first = find(one);
        int second = find(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
