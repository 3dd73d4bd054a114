/**
 * The stand-alone workbench: its perspective, its preference page, and what it opens at the start.
 */
package org.msn.dsl.ui.internal.workbench;
