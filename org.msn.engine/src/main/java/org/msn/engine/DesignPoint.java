package org.msn.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A design as a point of price against unreliability.
 *
 * @param price what all its options cost
 * @param options the copies of each option that is bought, by its name, in the network's order
 * @param kind how far the unreliability can be trusted
 * @param unreliability the probability that the network fails with these options
 */
public record DesignPoint(Rational price, Map<String, Integer> options, Result.Kind kind, Probability unreliability) {
    /** Keeps a read-only copy of the options. */
    public DesignPoint {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }
}
