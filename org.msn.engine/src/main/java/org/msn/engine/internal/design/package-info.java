/** The search among the options of a network for the design that serves a goal best. */
@NullMarked
package org.msn.engine.internal.design;

import org.jspecify.annotations.NullMarked;
