/** The distribution of the greatest amount that one demand can get: exact, within bounds, or estimated. */
@NullMarked
package org.msn.engine.internal.throughput;

import org.jspecify.annotations.NullMarked;
