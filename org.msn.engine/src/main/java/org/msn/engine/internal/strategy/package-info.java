/** Chooses the methods for a question, and runs one after the other until the result will do. */
@NullMarked
package org.msn.engine.internal.strategy;

import org.jspecify.annotations.NullMarked;
