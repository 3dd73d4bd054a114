/** Estimates the unreliability of a monotone system by sampling. */
@NullMarked
package org.msn.engine.internal.sample;

import org.jspecify.annotations.NullMarked;
