/**
 * Writes results as text, JSON, CSV, HTML and JUnit XML, and pictures as SVG. No writer knows one report from another.
 */
package org.msn.report.internal.formats;
