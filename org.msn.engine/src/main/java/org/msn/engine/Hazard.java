package org.msn.engine;

import java.util.List;

/**
 * One cause that fails several components at once. Each hazard strikes on its own.
 *
 * @param name a name that no node, arc or other hazard of the network has
 * @param probability the chance that it strikes
 * @param components the names of the nodes and arcs whose capacity it sets to 0
 */
public record Hazard(String name, Rational probability, List<String> components) {
    /**
     * Checks the probability.
     *
     * @throws IllegalArgumentException if it is not from 0 to 1
     */
    public Hazard {
        Arguments.probability(probability);
        components = components.stream().distinct().toList();
    }
}
