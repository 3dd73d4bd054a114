/**
 * Flows that may split, as a linear program over paths. Floating point finds plans and certificates; only proven error
 * bounds and exact fractions accept them.
 */
@NullMarked
package org.msn.engine.internal.linear;

import org.jspecify.annotations.NullMarked;
