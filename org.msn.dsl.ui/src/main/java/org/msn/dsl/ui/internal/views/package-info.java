/**
 * The Reliability, Network and References views, and the outline.
 */
package org.msn.dsl.ui.internal.views;
