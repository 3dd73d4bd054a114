/** The reports, each computed in a class of its own. */
@NullMarked
package org.msn.engine.internal.report;

import org.jspecify.annotations.NullMarked;
