package org.msn.engine.internal.throughput;

import org.msn.engine.Rational;

/** The greatest amount that one state can deliver lies in this range. */
public final class AmountRange {
    public final Rational least;
    public final Rational most;

    /** A state, no higher than that one, which delivers the least. */
    public final char[] needs;

    AmountRange(Rational least, Rational most, char[] needs) {
        this.least = least;
        this.most = most;
        this.needs = needs;
    }

    boolean isExact() {
        return least.equals(most);
    }
}
