/** Questions in which only paths matter: their graph, its reductions, and the test of a state. */
@NullMarked
package org.msn.engine.internal.connectivity;

import org.jspecify.annotations.NullMarked;
