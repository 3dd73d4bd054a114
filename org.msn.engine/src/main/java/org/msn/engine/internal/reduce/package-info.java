/** Makes a single flow smaller without changing its reliability. */
@NullMarked
package org.msn.engine.internal.reduce;

import org.jspecify.annotations.NullMarked;
