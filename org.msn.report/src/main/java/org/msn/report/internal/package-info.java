/**
 * The entrances to tables, charts and pictures of results.
 */
package org.msn.report.internal;
