package org.msn.report.internal.content;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One report of a result as rows of text, for a terminal, a view or a page.
 *
 * @param title says what the rows are and, if there may be more, that too
 * @param rows made only when they are read, as there may be a million
 * @param subjects gives the arcs and nodes that a row is about, by its number
 */
public record ReportTable(
        org.msn.engine.Report report,
        String title,
        List<String> header,
        List<List<String>> rows,
        IntFunction<Collection<String>> subjects) {}
