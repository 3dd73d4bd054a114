package org.msn.engine.internal.average;

import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.compute.ComputeBudget;

/** Means over states and draws, which more work narrows. */
public interface Means {
    /** Tells whether the exact means have been found, which it tries for as long as they look to take so much work. */
    boolean finishWithin(double mostWork, ComputeBudget compute);

    /**
     * Works until a mean is precise or cannot be narrowed, or throws when the time is up.
     *
     * @param follower is called after each round
     */
    void narrow(Mean mean, double precision, Runnable follower, ComputeBudget compute);

    /** Takes what another method has found of the unreliability. */
    default void know(Figure unreliability) {}

    /** The best that is known. Certain bounds are preferred if they have the precision. */
    Figure best(Mean mean, double precision);

    /** The mean of the total demand. */
    Figure demand();

    /** The samples behind the estimates. */
    long samples();
}
