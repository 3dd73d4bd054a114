package org.msn.dsl.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.msn.dsl.internal.run.Outcome;

/** Results as a table for each file, with the reports below it. A column that would be empty is left out. */
public final class TextReport {
    private TextReport() {}

    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        Map<Path, List<Outcome>> byFile = outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.subject().place().file(), LinkedHashMap::new, Collectors.toList()));
        String gap = "";
        for (Map.Entry<Path, List<Outcome>> file : byFile.entrySet()) {
            if (byFile.size() > 1) {
                out.append(gap)
                        .append(TextTable.printable(file.getKey().toString()))
                        .append('\n');
                gap = "\n";
            }
            writeResults(file.getValue(), out);
            writeStops(file.getValue(), out);
            for (Outcome outcome : file.getValue()) {
                if (outcome instanceof Outcome.Computed computed) {
                    writeReports(computed, out);
                }
            }
        }
    }

    private static void writeResults(List<Outcome> outcomes, Writer out) throws IOException {
        List<Column> columns = Column.used(outcomes);
        TextTable.write(
                columns.stream().map(Column::title).toList(),
                outcomes.stream()
                        .map(outcome -> columns.stream()
                                .map(column -> column.text(outcome))
                                .toList())
                        .toList(),
                "",
                out);
    }

    private static void writeStops(List<Outcome> outcomes, Writer out) throws IOException {
        String gap = "\n";
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Computed computed
                    && computed.result().stop().isPresent()) {
                String why = computed.result().stop().get().explanation();
                out.append(gap)
                        .append(TextTable.printable(outcome.subject().name() + ": " + why))
                        .append('\n');
                gap = "";
            }
        }
    }

    private static void writeReports(Outcome.Computed outcome, Writer out) throws IOException {
        String name = outcome.subject().name();
        for (ReportTable table : ReportTables.of(outcome)) {
            out.append('\n')
                    .append(TextTable.printable(name + ": " + table.title()))
                    .append('\n');
            if (!table.rows().isEmpty()) {
                TextTable.write(table.header(), table.rows(), "  ", out);
            }
        }
    }
}
