package org.msn.engine;

/** What a search among the options of a network looks for. Reliabilities that differ only by rounding are equal. */
public sealed interface Goal {
    /**
     * The cheapest design that meets a requirement, and among those the most reliable. If none does, the most reliable
     * design.
     *
     * @param required the least reliability
     */
    record LeastPrice(Rational required) implements Goal {
        /**
         * Checks the requirement.
         *
         * @throws IllegalArgumentException if it is not from 0 to 1
         */
        public LeastPrice {
            Arguments.probability(required);
        }
    }

    /**
     * The most reliable design within a price, and among those the cheapest.
     *
     * @param spending the greatest price, which includes that of the options that are taken in any case
     */
    record GreatestReliability(Rational spending) implements Goal {
        /**
         * Checks the price.
         *
         * @throws IllegalArgumentException if it is negative
         */
        public GreatestReliability {
            Arguments.notNegative("A price", spending);
        }
    }
}
