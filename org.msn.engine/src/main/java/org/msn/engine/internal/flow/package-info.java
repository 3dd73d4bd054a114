/** Questions that come down to a single flow from one source to one sink. */
@NullMarked
package org.msn.engine.internal.flow;

import org.jspecify.annotations.NullMarked;
