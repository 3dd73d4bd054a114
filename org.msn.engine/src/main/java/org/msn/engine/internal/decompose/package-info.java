/** State-space decomposition of a monotone system. */
@NullMarked
package org.msn.engine.internal.decompose;

import org.jspecify.annotations.NullMarked;
