/**
 * What a user can say about an import.
 */
package org.msn.importer.internal.options;
