package org.msn.engine.internal;

import org.msn.engine.Method;
import org.msn.engine.Network;
import org.msn.engine.Probability;
import org.msn.engine.Result;

/** What a method found. */
public record Answer(Result.Kind kind, Method method, Probability reliability, Probability unreliability) {
    /** An exact answer to a question that can both succeed and fail, however unlikely either may be. */
    public static Answer exact(Method method, Chance chance) {
        return new Answer(Result.Kind.EXACT, method, possible(chance.works()), possible(chance.fails()));
    }

    /** An answer that does not depend on chance. */
    public static Answer certain(Method method, boolean works) {
        Probability one = new Probability(1, 1, 1);
        Probability zero = new Probability(0, 0, 0);
        return new Answer(Result.Kind.EXACT, method, works ? one : zero, works ? zero : one);
    }

    /** Bounds from the probability that is decided either way and that which is open, widened to allow for rounding. */
    public static Answer bounds(Method method, Chance decided, double open, double roundingError) {
        double leastWorks = Math.min(1, decided.works() * (1 - roundingError));
        double mostWorks = Math.min(1, (decided.works() + open) * (1 + roundingError) + Probability.SMALLEST);
        double leastFails = Math.min(1, decided.fails() * (1 - roundingError));
        double mostFails = Math.min(1, (decided.fails() + open) * (1 + roundingError) + Probability.SMALLEST);
        return new Answer(
                Result.Kind.BOUNDS,
                method,
                new Probability(leastWorks, leastWorks, mostWorks),
                new Probability(mostFails, leastFails, mostFails));
    }

    /**
     * The relative error that rounding can cause. All terms are positive, so it grows only with the factors in each.
     */
    public static double roundingError(Network network) {
        return 1e-12
                + 1e-15
                        * (network.nodes().size()
                                + network.arcs().size()
                                + network.hazards().size());
    }

    /** This answer for a weakened network, as what it says of the whole one. */
    public Answer asLowerBound() {
        return new Answer(
                Result.Kind.BOUNDS,
                method,
                new Probability(reliability.lower(), reliability.lower(), 1),
                new Probability(unreliability.upper(), 0, unreliability.upper()));
    }

    public Chance chance() {
        return new Chance(reliability.value(), unreliability.value());
    }

    private static Probability possible(double sum) {
        double value = Math.min(sum, 1);
        return value < Probability.SMALLEST
                ? new Probability(value, 0, Probability.SMALLEST)
                : new Probability(value, value, value);
    }
}
