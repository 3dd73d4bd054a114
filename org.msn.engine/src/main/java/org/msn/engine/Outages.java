package org.msn.engine;

import java.util.List;
import java.util.Optional;

/**
 * How long and how often a network fails in a {@linkplain Question#period period}, in its steady state.
 *
 * @param kind what the intervals mean. It need not be the kind of the reliability.
 * @param hours the expected hours of failure, LOLE
 * @param count the expected number of failures that begin, LOLF. It is empty if anything is without rates.
 * @param duration their mean length in hours. It is empty where the count is, or is known to be 0.
 * @param withoutRates the names of the components, hazards and random params that vary at rates which are unknown.
 */
public record Outages(
        Result.Kind kind,
        Interval hours,
        Optional<Interval> count,
        Optional<Interval> duration,
        List<String> withoutRates) {
    /** Copies the list. */
    public Outages {
        withoutRates = List.copyOf(withoutRates);
    }
}
