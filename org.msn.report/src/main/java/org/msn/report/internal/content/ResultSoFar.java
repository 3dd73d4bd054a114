package org.msn.report.internal.content;

import java.util.Optional;
import org.msn.engine.Probability;
import org.msn.engine.Rational;
import org.msn.engine.Result;

/**
 * The best that is known of a result while it is computed.
 *
 * @param price that of the best design so far, if there is a search for one
 */
public record ResultSoFar(Result.Kind kind, Probability unreliability, Optional<Rational> price) {}
