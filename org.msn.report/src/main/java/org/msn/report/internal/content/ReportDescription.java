package org.msn.report.internal.content;

import java.util.List;
import java.util.Optional;

/**
 * One report of one result, with all that any format or view shows of it.
 *
 * @param label its name on a tab
 * @param title says what it gives and, if there may be more, that too
 * @param table what people read; it has no rows if the title says all
 * @param data what programs read
 */
public record ReportDescription(
        String label, String title, ReportTable table, Optional<ReportChart> chart, List<ReportData> data) {
    ReportDescription(String label, String title, ReportTable table, ReportData... data) {
        this(label, title, table, Optional.empty(), List.of(data));
    }

    ReportDescription with(ReportChart added) {
        return new ReportDescription(label, title, table, Optional.of(added), data);
    }
}
