package org.msn.engine.internal.strategy;

import java.util.Optional;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.BestKnownResult;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.MonotoneSystem;

/** The methods that suit one kind of question, in the order in which they are tried. */
interface MethodChain {
    /**
     * Returns the exact answer, or throws once it is out of reach, leaving in the best known result what it has found
     * by then.
     */
    Solution exactly(BestKnownResult bestKnown, ComputeBudget compute);

    /**
     * Narrows the certain bounds until they are precise.
     *
     * @param briefly whether to give up as soon as that looks unlikely, because sampling is still to come
     */
    void bound(BestKnownResult bestKnown, boolean briefly, ComputeBudget compute);

    /** The answer, if it does not depend on chance. */
    Optional<Answer> certainty();

    /** The exact answer, if the work for bounds has left nothing open. */
    Optional<Answer> exactAfterAll();

    /** The chance that the part works which is known exactly. It is in series with the {@link #rest}. */
    Chance solved();

    MonotoneSystem rest();
}
