package org.msn.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A draw, some hazards and some low capacities under which a network fails though all else is at its best, and from
 * which nothing can be spared. Causes overlap, so their probabilities do not add up to the unreliability.
 *
 * @param probability the product of the probabilities of its parts
 * @param levels the components that are at this capacity or below, in the order of the network
 * @param hazards the hazards that strike, in the order of the network
 * @param draws the value of each random param
 */
public record Cause(double probability, Map<String, Long> levels, List<String> hazards, Map<String, Rational> draws) {
    /** Copies the parts, and keeps their order. */
    public Cause {
        levels = Collections.unmodifiableMap(new LinkedHashMap<>(levels));
        hazards = List.copyOf(hazards);
        draws = Collections.unmodifiableMap(new LinkedHashMap<>(draws));
    }
}
