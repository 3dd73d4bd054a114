/** The method of the papers: the d-MPs, and the probability of their union. */
@NullMarked
package org.msn.engine.internal.vectors;

import org.jspecify.annotations.NullMarked;
