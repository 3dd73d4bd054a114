/**
 * Finds by its title which column or attribute stands for what, and in which unit.
 */
package org.msn.importer.internal.columns;
