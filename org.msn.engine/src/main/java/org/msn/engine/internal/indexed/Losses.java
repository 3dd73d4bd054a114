package org.msn.engine.internal.indexed;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.msn.engine.Rational;

/** What deterioration takes on each arc, in exact arithmetic. */
public final class Losses {
    private final Rational[] keeps;

    /** The parts of each share, where they are small enough for the products of a search; otherwise 0. */
    private final long[] kept;

    private final long[] outOf;

    public Losses(Topology topology) {
        keeps = IntStream.range(0, topology.arcs())
                .mapToObj(arc -> topology.arcOf(2 * arc).keeps())
                .toArray(Rational[]::new);
        outOf = Arrays.stream(keeps)
                .mapToLong(share -> share.denominator().bitLength() < Integer.SIZE
                        ? share.denominator().longValue()
                        : 0)
                .toArray();
        kept = Arrays.stream(keeps)
                .mapToLong(share -> share.numerator().longValue())
                .toArray();
    }

    /** The fewest units that must enter an arc for so many to leave it. */
    public long entering(int arc, long leaving) {
        if (outOf[arc] == 1) {
            return leaving;
        }
        if (outOf[arc] != 0 && leaving <= Integer.MAX_VALUE / 4) {
            return (leaving * outOf[arc] + kept[arc] - 1) / kept[arc];
        }
        return Rational.of(leaving)
                .dividedBy(keeps[arc])
                .ceiling()
                .min(BigInteger.valueOf(Scale.UNLIMITED))
                .longValueExact();
    }

    /** The units that leave an arc if so many enter it. */
    public long leaving(int arc, long entering) {
        if (outOf[arc] == 1) {
            return entering;
        }
        if (outOf[arc] != 0 && entering <= Integer.MAX_VALUE) {
            return entering * kept[arc] / outOf[arc];
        }
        return Rational.of(entering).times(keeps[arc]).floor().longValueExact();
    }

    /** The units that are lost on an arc if so many enter it. */
    public long lost(int arc, long entering) {
        return entering - leaving(arc, entering);
    }

    /** The most units that can leave an arc if at most so many are lost on it, and at most so many enter it. */
    public long mostLeaving(int arc, long lost, long entering) {
        long most = leaving(arc, entering);
        if (entering - most <= lost) {
            return most;
        }
        // A loss of k lets x units leave as long as x <= (x + k) * keeps.
        return outOf[arc] != 0 && lost <= Integer.MAX_VALUE
                ? lost * kept[arc] / (outOf[arc] - kept[arc])
                : Rational.of(lost)
                        .times(keeps[arc])
                        .dividedBy(Rational.ONE.minus(keeps[arc]))
                        .floor()
                        .longValueExact();
    }
}
