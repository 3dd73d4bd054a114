/** Errors and warnings: their words, places and quick fixes, and the limits of what is read. */
package org.msn.dsl.internal.problems;
