package org.msn.dsl.ui.internal.session;

import java.util.Optional;
import org.msn.report.internal.content.ResultSoFar;

/**
 * How far a computation has got.
 *
 * @param done from 0 to 1
 * @param row the number of the case that is being solved
 */
public record Progress(double done, int row, Optional<ResultSoFar> known) {}
