/**
 * Loads .msn files and runs their analyses. Start with {@link org.msn.dsl.MsnModel}.
 *
 * <p>This package is the whole API of the language. Those named {@code internal} change without notice.
 */
@NullMarked
package org.msn.dsl;

import org.jspecify.annotations.NullMarked;
