package org.msn.engine.internal.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A design, as the copies of each option of a {@link Catalog}. */
final class Selection {
    private final int[] copies;

    Selection(int[] copies) {
        this.copies = copies.clone();
    }

    int copies(int option) {
        return copies[option];
    }

    Selection with(int option, int count) {
        Selection changed = new Selection(copies);
        changed.copies[option] = count;
        return changed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection that && Arrays.equals(copies, that.copies);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(copies);
    }
}
