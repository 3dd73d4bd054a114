/** The frontier sweep for connectivity: over partitions if the graph is undirected, and else over who reaches whom. */
@NullMarked
package org.msn.engine.internal.connectivity.sweep;

import org.jspecify.annotations.NullMarked;
