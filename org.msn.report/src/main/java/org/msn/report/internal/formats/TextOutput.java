package org.msn.report.internal.formats;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.run.Outcome;
import org.msn.report.internal.content.ReportDescription;
import org.msn.report.internal.content.ReportDescriptions;
import org.msn.report.internal.content.ReportTable;
import org.msn.report.internal.content.ResultColumn;

/** Results as a table for each file, with the reports below it. A column that would be empty is left out. */
public final class TextOutput {
    private TextOutput() {}

    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        write(outcomes, Integer.MAX_VALUE, out);
    }

    /** The tables of results without the reports, for a log. */
    public static String summary(List<Outcome> outcomes) {
        StringWriter out = new StringWriter();
        try {
            write(outcomes, 0, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    static String shortened(int rows, ReportTable table) {
        return String.format(
                Locale.ROOT,
                "Only the first %,d of %,d rows are shown. The JSON format has them all.",
                rows,
                table.rows().size());
    }

    public static void write(List<Outcome> outcomes, int mostRows, Writer out) throws IOException {
        Map<Path, List<Outcome>> byFile = Outcome.byFile(outcomes);
        String gap = "";
        for (Map.Entry<Path, List<Outcome>> file : byFile.entrySet()) {
            if (byFile.size() > 1) {
                out.append(gap)
                        .append(Diagnostics.printable(file.getKey().toString()))
                        .append('\n');
                gap = "\n";
            }
            writeResults(file.getValue(), out);
            writeExplanations(file.getValue(), out);
            for (Outcome outcome : file.getValue()) {
                if (mostRows > 0 && outcome instanceof Outcome.Computed computed) {
                    writeReports(computed, mostRows, out);
                }
            }
        }
    }

    private static void writeResults(List<Outcome> outcomes, Writer out) throws IOException {
        List<ResultColumn> columns = ResultColumn.used(outcomes);
        TextTable.write(
                columns.stream().map(ResultColumn::title).toList(),
                outcomes.stream()
                        .map(outcome -> columns.stream()
                                .map(column -> column.text(outcome))
                                .toList())
                        .toList(),
                "",
                out);
    }

    private static void writeExplanations(List<Outcome> outcomes, Writer out) throws IOException {
        String gap = "\n";
        for (Outcome outcome : outcomes) {
            if (outcome.explanation().isPresent()) {
                String why = outcome.explanation().get();
                out.append(gap)
                        .append(Diagnostics.printable(outcome.subject().name() + ": " + why))
                        .append('\n');
                gap = "";
            }
        }
    }

    private static void writeReports(Outcome.Computed outcome, int mostRows, Writer out) throws IOException {
        String name = outcome.subject().name();
        for (ReportDescription report : ReportDescriptions.of(outcome)) {
            ReportTable table = report.table();
            out.append('\n')
                    .append(Diagnostics.printable(name + ": " + report.title()))
                    .append('\n');
            for (String note : report.notes()) {
                out.append("  ").append(Diagnostics.printable(note)).append('\n');
            }
            if (!table.rows().isEmpty()) {
                TextTable.write(
                        table.header(),
                        table.rows().subList(0, Math.min(mostRows, table.rows().size())),
                        "  ",
                        out);
            }
            if (table.rows().size() > mostRows) {
                out.append(shortened(mostRows, table)).append('\n');
            }
        }
    }
}
