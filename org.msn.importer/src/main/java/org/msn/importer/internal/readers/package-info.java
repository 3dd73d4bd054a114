/**
 * A reader for each format. Each gives nodes and edges whose values are still text.
 */
package org.msn.importer.internal.readers;
