package org.msn.engine.internal.importance;

import org.msn.engine.internal.compute.ComputeBudget;

/** Estimates the importance of all components from one set of samples. */
public interface ImportanceEstimator {
    /** Takes a further round of samples, whose size depends only on the rounds before it. */
    void sample(ComputeBudget compute);

    /** The 95% intervals from all the samples so far. */
    Unreliabilities estimates();

    /** The work so far, counted so that no thread changes it. */
    double work();
}
