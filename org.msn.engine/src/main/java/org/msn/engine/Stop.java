package org.msn.engine;

/**
 * Why a result is not exact.
 *
 * @param reason what ended the work
 * @param explanation whole sentences for the modeller, which also say what stood in the way of the exact value
 */
public record Stop(Reason reason, String explanation) {
    /** What ended the work. Later releases may add more. */
    public enum Reason {
        /** The interval is as narrow as {@link Solver#withPrecision} asks. */
        PRECISION,
        /** The time ran out first. */
        TIMEOUT,
        /** The method could get no further within the memory. */
        MEMORY,
        /** The monitor {@linkplain Monitor#wantsResultNow wanted the result}. */
        REQUEST,
        /** The value is exact, but for a pruned network. */
        PRUNING
    }
}
