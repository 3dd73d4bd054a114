/** Probabilities as the methods find them: exact values, certain bounds and estimates, and the best that is known. */
@NullMarked
package org.msn.engine.internal.answer;

import org.jspecify.annotations.NullMarked;
