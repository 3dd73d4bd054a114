/** Means over the states of a network and over its draws together: of failure, of shortfall, and of new failures. */
@NullMarked
package org.msn.engine.internal.average;

import org.jspecify.annotations.NullMarked;
