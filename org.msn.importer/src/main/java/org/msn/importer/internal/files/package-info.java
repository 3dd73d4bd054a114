/**
 * Turns the files to import into text, whatever their encoding, and a sheet of a workbook into a table.
 */
package org.msn.importer.internal.files;
