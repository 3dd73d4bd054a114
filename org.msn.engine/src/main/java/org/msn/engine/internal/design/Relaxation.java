package org.msn.engine.internal.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Capacities that are at least as good as those of each of some designs. No such design is then more reliable than the
 * relaxation, whatever the question. A single design is its own relaxation.
 */
final class Relaxation {
    /** The copies of an option that sets, and may or may not be bought. The better of the two then holds. */
    static final int UNDECIDED = -1;

    final int[] copies;

    /** What a {@link MixChoice} adds, at the first of its options. It stands in place of their copies. */
    final @Nullable CappedDistribution[] mixes;

    Relaxation(int options) {
        copies = new int[options];
        mixes = new CappedDistribution[options];
    }

    static Relaxation of(Selection design, Catalog catalog) {
        Relaxation exact = new Relaxation(catalog.size());
        Arrays.setAll(exact.copies, design::copies);
        return exact;
    }

    boolean isSameAs(Relaxation other) {
        return Arrays.equals(copies, other.copies) && Arrays.equals(mixes, other.mixes);
    }
}
