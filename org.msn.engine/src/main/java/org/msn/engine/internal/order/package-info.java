/** Orders the links of a single flow so that the frontier stays narrow. */
@NullMarked
package org.msn.engine.internal.order;

import org.jspecify.annotations.NullMarked;
