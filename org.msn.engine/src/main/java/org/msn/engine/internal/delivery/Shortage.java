package org.msn.engine.internal.delivery;

import org.msn.engine.Rational;

/**
 * By how much one state falls short of the demands. The two ends differ only where a search gave up.
 *
 * @param needs a state from which on no more than the most is short
 */
@SuppressWarnings("ArrayRecordComponent")
public record Shortage(Rational least, Rational most, char[] needs) {
    Shortage(Rational exactly, char[] needs) {
        this(exactly, exactly, needs);
    }

    public boolean isNone() {
        return most.signum() == 0;
    }
}
