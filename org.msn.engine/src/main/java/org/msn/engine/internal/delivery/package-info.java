/** How much of its demands one state of a network can deliver. */
@NullMarked
package org.msn.engine.internal.delivery;

import org.jspecify.annotations.NullMarked;
