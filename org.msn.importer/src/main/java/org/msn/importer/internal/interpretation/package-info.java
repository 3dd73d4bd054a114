/**
 * Interprets the columns of a network that has been read, whatever its format, and writes the model.
 */
package org.msn.importer.internal.interpretation;
