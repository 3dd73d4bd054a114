package org.msn.engine.internal.connectivity.sweep;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/** Keeps the likeliest states of a layer. It ranks them by their binary exponents and two more bits, in linear time. */
final class Truncation {
    private static final int SHIFT = 50;

    private final int[] counts = new int[rank(2) + 1];
    private final Sum dropped = Sum.create();

    private static int rank(double mass) {
        return (int) (Double.doubleToRawLongBits(mass) >>> SHIFT);
    }

    void keep(long most, StateLayer layer) {
        Arrays.fill(counts, 0);
        layer.retain(mass -> ++counts[rank(mass)] > 0);
        long room = most;
        for (int rank = counts.length - 1; rank >= 0; rank--) {
            counts[rank] = (int) Math.min(counts[rank], room);
            room -= counts[rank];
        }
        layer.retain(mass -> {
            boolean kept = counts[rank(mass)]-- > 0;
            if (!kept) {
                dropped.add(mass);
            }
            return kept;
        });
    }

    /** The probability of all that has been dropped. */
    double dropped() {
        return dropped.getAsDouble();
    }
}
