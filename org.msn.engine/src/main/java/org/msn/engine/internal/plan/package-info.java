/** Lists the plans that meet the demands in whole units, as the papers do. */
@NullMarked
package org.msn.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
