/** Graph algorithms that know nothing of questions. */
@NullMarked
package org.msn.engine.internal.graph;

import org.jspecify.annotations.NullMarked;
