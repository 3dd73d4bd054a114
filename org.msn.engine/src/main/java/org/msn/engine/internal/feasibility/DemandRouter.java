package org.msn.engine.internal.feasibility;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Some demands that are routed in one go, as if nothing else used the network. */
interface DemandRouter {
    /** For each element, the units that load it and those that pay for it. They differ under a time limit. */
    final class Assignment {
        final long[] units;
        final long[] paid;

        Assignment(long[] units, long[] paid) {
            this.units = units;
            this.paid = paid;
        }
    }

    /** The demand whose weights and costs stand for all, and under which the assignment goes into a plan. */
    int leader();

    /**
     * An assignment within some bounds on the units of each element; null if there is none.
     *
     * @param free the units that the assignment should keep to where it can, or null for the cheapest by the question's
     *     costs
     */
    @Nullable
    Assignment route(long[] bounds, long @Nullable [] free);

    /**
     * The elements whose bounds account for the latest call finding no assignment, or no cheaper one. To raise all the
     * other bounds would change nothing.
     */
    BitSet limiting();
}
