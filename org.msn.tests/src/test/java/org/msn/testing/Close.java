package org.msn.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.msn.engine.Rational;
import org.msn.engine.Result;

/** Compares probabilities by their relative error, so that a tiny one must be right too. */
public final class Close {
    private static final double TOLERANCE = 1e-12;

    private Close() {}

    public static void assertClose(double expected, double actual, Object context) {
        assertEquals(expected, actual, Math.abs(expected) * TOLERANCE, context::toString);
    }

    public static void assertExact(Rational reliability, Result result, Object context) {
        assertEquals(Result.Kind.EXACT, result.kind(), context::toString);
        assertClose(reliability.toDouble(), result.reliability().value(), context);
        assertClose(
                Rational.ONE.minus(reliability).toDouble(),
                result.unreliability().value(),
                context);
    }
}
