package org.msn.engine.internal;

import java.util.Optional;
import org.msn.engine.internal.sample.Structure;

/** The methods that suit one kind of question, in the order in which they are tried. */
interface Route {
    /**
     * Returns the exact answer, or throws once it is out of reach, leaving in the interim what it has found by then.
     */
    Solution exactly(Interim interim, Watch watch);

    /**
     * Narrows the certain bounds until they are precise.
     *
     * @param briefly whether to give up as soon as that looks unlikely, because sampling is still to come
     */
    void bound(Interim interim, boolean briefly, Watch watch);

    /** The answer, if it does not depend on chance. */
    Optional<Answer> certainty();

    /** The exact answer, if the work for bounds has left nothing open. */
    Optional<Answer> exactAfterAll();

    /** The chance that the part works which is known exactly. It is in series with the {@link #rest}. */
    Chance solved();

    Structure rest();
}
