/**
 * Lays networks out, and draws them and charts as shapes that any toolkit can paint.
 */
package org.msn.report.internal.picture;
