/** Writes a lowered model as a Java class. It knows Java, and no clause or attribute of the language. */
package org.msn.dsl.internal.codegen;
