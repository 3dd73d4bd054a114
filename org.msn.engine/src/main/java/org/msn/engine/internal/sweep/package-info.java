/** The frontier sweep over tables of least cuts. */
@NullMarked
package org.msn.engine.internal.sweep;

import org.jspecify.annotations.NullMarked;
