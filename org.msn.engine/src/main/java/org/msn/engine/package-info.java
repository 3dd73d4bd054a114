/**
 * The reliability of multistate flow networks.
 *
 * <p>Describe a {@link org.msn.engine.Network}, ask a {@link org.msn.engine.Question} about it, and have a {@link
 * org.msn.engine.Solver} give the {@link org.msn.engine.Result}. All of these are immutable and may be shared between
 * threads. An argument out of range is an {@link java.lang.IllegalArgumentException}.
 *
 * <p>This package is the whole API. Packages named {@code internal} change without notice.
 */
@NullMarked
package org.msn.engine;

import org.jspecify.annotations.NullMarked;
