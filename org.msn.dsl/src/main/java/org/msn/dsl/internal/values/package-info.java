/**
 * Numbers: expressions lowered to formulas, their values for a setting of the params, their ranges, and the points of
 * sweeps.
 */
package org.msn.dsl.internal.values;
