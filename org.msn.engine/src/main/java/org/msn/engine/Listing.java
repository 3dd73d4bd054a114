package org.msn.engine;

import java.util.Collections;
import java.util.List;

/**
 * A list that may have been too long to finish. Each item in it is right either way.
 *
 * @param <T> the kind of item
 * @param items the items that were found
 * @param complete whether there are no others; if there may be, {@link Result#shortcomings} says why the search ended
 */
public record Listing<T>(List<T> items, boolean complete) {
    /** Keeps a read-only view of the items. */
    public Listing {
        items = Collections.unmodifiableList(items);
    }
}
