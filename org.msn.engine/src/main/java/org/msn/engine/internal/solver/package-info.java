/** The implementation behind {@link org.msn.engine.Solver}. */
@NullMarked
package org.msn.engine.internal.solver;

import org.jspecify.annotations.NullMarked;
