/** Bounds and estimates of how a network does with each component held, for all components at once. */
@NullMarked
package org.msn.engine.internal.importance;

import org.jspecify.annotations.NullMarked;
