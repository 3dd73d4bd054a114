/** Decision diagrams, which give a reliability in one pass and the importance of all components in another. */
@NullMarked
package org.msn.engine.internal.diagram;

import org.jspecify.annotations.NullMarked;
