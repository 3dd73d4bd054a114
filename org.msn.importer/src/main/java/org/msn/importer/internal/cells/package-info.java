/**
 * Pieces of an imported file with their places, and the errors and warnings that are laid at those places.
 */
package org.msn.importer.internal.cells;
