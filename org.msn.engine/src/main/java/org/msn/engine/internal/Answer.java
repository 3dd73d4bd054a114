package org.msn.engine.internal;

import org.msn.engine.Method;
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

    private static Probability possible(double sum) {
        double value = Math.min(sum, 1);
        return value < Probability.SMALLEST
                ? new Probability(value, 0, Probability.SMALLEST)
                : new Probability(value, value, value);
    }
}
