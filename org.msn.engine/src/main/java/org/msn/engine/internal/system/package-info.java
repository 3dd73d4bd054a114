/**
 * Monotone systems: independent random variables with a test of their states. Decomposition and sampling need no more.
 */
@NullMarked
package org.msn.engine.internal.system;

import org.jspecify.annotations.NullMarked;
