package org.msn.engine.internal.strategy;

import java.util.Optional;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.compute.ComputeBudget;

/** The methods that suit one kind of question, in the order in which they are tried. */
interface MethodChain {
    /**
     * Returns the exact answer, or throws once it is out of reach, leaving what it has found in the best known result.
     *
     * @param patient whether to go on for as long as the exact answer may fit the limits, and not only while it is
     *     forecast to come soon
     */
    Solution exactly(BestKnownResult bestKnown, boolean patient, ComputeBudget compute);

    /**
     * Narrows the certain bounds until they are precise.
     *
     * @param briefly whether to give up as soon as sampling looks to be the quicker way
     */
    void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute);

    /** Samples until the result is precise. */
    void sample(BestKnownResult bestKnown, ComputeBudget compute);

    /** The answer, if it is known not to depend on chance. */
    Optional<Answer> certainty();

    /** The exact answer, if the work for bounds has left nothing open. */
    Optional<Answer> exactAfterAll();
}
