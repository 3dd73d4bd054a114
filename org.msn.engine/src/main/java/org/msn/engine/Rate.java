package org.msn.engine;

import java.util.Map;

/**
 * A weight or a cost for each unit of flow, which may differ by commodity.
 *
 * @param byCommodity the rates of the commodities that have their own
 * @param otherwise the rate of every other commodity, and of a demand that names none
 */
public record Rate(Map<String, Rational> byCommodity, Rational otherwise) {
    static final Rate ZERO = uniform(Rational.ZERO);
    static final Rate ONE = uniform(Rational.ONE);

    /**
     * Checks that no rate is negative.
     *
     * @throws IllegalArgumentException if one is
     */
    public Rate {
        byCommodity = Map.copyOf(byCommodity);
        byCommodity.values().forEach(rate -> Arguments.notNegative("A rate", rate));
        Arguments.notNegative("A rate", otherwise);
    }

    /**
     * Returns one rate for all commodities.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public static Rate uniform(Rational rate) {
        return new Rate(Map.of(), rate);
    }

    /** Returns the rate that the units of a demand pay. */
    public Rational of(Demand demand) {
        return demand.commodity().map(byCommodity::get).orElse(otherwise);
    }
}
