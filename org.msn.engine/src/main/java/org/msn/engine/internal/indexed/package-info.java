/** A question with its nodes, arcs and demands numbered, and its weights, costs and leads as whole numbers. */
@NullMarked
package org.msn.engine.internal.indexed;

import org.jspecify.annotations.NullMarked;
