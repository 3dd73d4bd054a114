package org.msn.report.internal.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.msn.engine.Interval;

/**
 * One report of one result, with all that any format or view shows of it.
 *
 * @param label its name on a tab
 * @param title says what it gives and, if there may be more, that too
 * @param notes sentences that go between the title and the table
 * @param table what people read; it has no rows if the title says all
 * @param data what programs read
 * @param cells its single figures, by their columns in a spreadsheet that has one row for each result
 */
public record ReportDescription(
        String label,
        String title,
        List<String> notes,
        ReportTable table,
        Optional<ReportChart> chart,
        List<ReportData> data,
        Map<String, Object> cells) {

    ReportDescription(String label, String title, ReportTable table, ReportData... data) {
        this(label, title, List.of(), table, Optional.empty(), List.of(data), Map.of());
    }

    ReportDescription with(ReportChart added) {
        return new ReportDescription(label, title, notes, table, Optional.of(added), data, cells);
    }

    ReportDescription withNotes(List<String> sentences) {
        return new ReportDescription(label, title, sentences, table, chart, data, cells);
    }

    ReportDescription withCell(String column, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(cells);
        more.put(column, value);
        return new ReportDescription(label, title, notes, table, chart, data, more);
    }

    /** Adds a cell for a figure and for each of its ends. They are empty where it is unknown, or has no limit. */
    ReportDescription withCells(String column, Optional<Interval> figure) {
        Function<Function<Interval, Double>, Object> cell = part ->
                figure.map(part).filter(Double::isFinite).map(String::valueOf).orElse("");
        return withCell(column, cell.apply(Interval::value))
                .withCell(column + "_lower", cell.apply(Interval::lower))
                .withCell(column + "_upper", cell.apply(Interval::upper));
    }
}
