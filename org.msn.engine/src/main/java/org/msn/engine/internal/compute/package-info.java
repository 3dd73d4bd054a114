/** What one computation may use and how it is followed: time, memory, threads, progress and cancellation. */
@NullMarked
package org.msn.engine.internal.compute;

import org.jspecify.annotations.NullMarked;
