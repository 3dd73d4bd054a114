/**
 * The import wizard.
 */
package org.msn.dsl.ui.internal.importer;
