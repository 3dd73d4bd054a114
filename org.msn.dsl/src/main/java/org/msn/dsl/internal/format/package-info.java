/** Lays text out, and helps at a keystroke. It changes only white space and comment marks. */
package org.msn.dsl.internal.format;
