/**
 * What all parts of the Eclipse front end share: documents, editors, preferences and background tasks.
 */
package org.msn.dsl.ui.internal;
