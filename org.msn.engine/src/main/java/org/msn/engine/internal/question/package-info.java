/** Facts about a question, variations of it, and the features by which each method says what it can answer. */
@NullMarked
package org.msn.engine.internal.question;

import org.jspecify.annotations.NullMarked;
