/**
 * What is shown of a result, in no format yet: its columns, how it was obtained, and one description of each report.
 */
package org.msn.report.internal.content;
