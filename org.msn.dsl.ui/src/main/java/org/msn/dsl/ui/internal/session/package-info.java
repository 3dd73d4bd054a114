/**
 * Keeps the problems and results of each model current, in the background, whether it is open or only saved.
 */
package org.msn.dsl.ui.internal.session;
