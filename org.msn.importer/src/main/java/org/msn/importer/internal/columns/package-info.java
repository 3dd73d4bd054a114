/**
 * Finds by its title which column or attribute stands for what.
 */
package org.msn.importer.internal.columns;
