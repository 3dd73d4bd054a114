/** The mean of a question over the draws of its random params. */
@NullMarked
package org.msn.engine.internal.draws;

import org.jspecify.annotations.NullMarked;
