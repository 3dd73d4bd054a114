package org.msn.report.internal.content;

import org.msn.report.internal.picture.Drawing;

/**
 * The chart of a report.
 *
 * @param label its name on a tab
 * @param caption its name on a page
 * @param heightOnPage in pixels; a view gives it all the room that there is
 */
public record ReportChart(String label, String caption, double heightOnPage, Drawing drawing) {}
