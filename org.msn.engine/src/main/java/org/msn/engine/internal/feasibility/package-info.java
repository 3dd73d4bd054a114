/** Decides whether the demands of a question can be met in one state, and makes the question a monotone system. */
@NullMarked
package org.msn.engine.internal.feasibility;

import org.jspecify.annotations.NullMarked;
