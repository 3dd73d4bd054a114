package org.msn.engine.internal.vectors;

import java.util.List;
import java.util.stream.Stream;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * Keeps the minimal ones of some distinct vectors, by the merge search of Lin and Chen (2016): each half is searched,
 * and the two results are merged. A merge compares all pairs, so the cost is quadratic in the number of minimal
 * vectors.
 */
final class MergeSearch {
    private final ComputeBudget compute;

    /**
     * A vector with a summary that settles most comparisons: a lesser one has a lesser sum, and no bit that this lacks.
     */
    private static final class Entry {
        private final char[] vector;
        private long support;
        private int sum;
        private boolean dominated;

        Entry(char[] vector) {
            this.vector = vector;
            for (int i = 0; i < vector.length; i++) {
                support |= (vector[i] > 0 ? 1L << (2 * i) : 0) | (vector[i] > 1 ? 2L << (2 * i) : 0);
                sum += vector[i];
            }
        }

        boolean isBelow(Entry other) {
            if (sum >= other.sum || (support & ~other.support) != 0) {
                return false;
            }
            for (int i = 0; i < vector.length; i++) {
                if (vector[i] > other.vector[i]) {
                    return false;
                }
            }
            return true;
        }
    }

    private MergeSearch(ComputeBudget compute) {
        this.compute = compute;
    }

    static List<char[]> minimal(List<char[]> vectors, ComputeBudget compute) {
        return new MergeSearch(compute)
                .search(vectors.stream().map(Entry::new).toList()).stream()
                        .map(entry -> entry.vector)
                        .toList();
    }

    private List<Entry> search(List<Entry> entries) {
        if (entries.size() < 2) {
            return entries;
        }
        List<Entry> left = search(entries.subList(0, entries.size() / 2));
        List<Entry> right = search(entries.subList(entries.size() / 2, entries.size()));
        for (Entry one : left) {
            for (int i = 0; i < right.size() && !one.dominated; i++) {
                Entry other = right.get(i);
                other.dominated |= one.isBelow(other);
                one.dominated = other.isBelow(one);
                if (i % 64 == 0) {
                    compute.tick();
                }
            }
        }
        return Stream.concat(left.stream(), right.stream())
                .filter(entry -> !entry.dominated)
                .toList();
    }
}
