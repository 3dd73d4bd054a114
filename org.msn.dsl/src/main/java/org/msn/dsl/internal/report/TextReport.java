package org.msn.dsl.internal.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.msn.dsl.internal.run.Outcome;

/** Results as a table for each file. A column that would be empty is left out. */
public final class TextReport {
    private TextReport() {}

    public static String of(List<Outcome> outcomes) {
        Map<Path, List<Outcome>> byFile = outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.subject().place().file(), LinkedHashMap::new, Collectors.toList()));
        StringBuilder out = new StringBuilder();
        byFile.forEach((file, ofFile) -> {
            if (byFile.size() > 1) {
                out.append(out.isEmpty() ? "" : "\n")
                        .append(TextTable.printable(file.toString()))
                        .append('\n');
            }
            table(ofFile).appendTo(out, "");
        });
        return out.toString();
    }

    private static TextTable table(List<Outcome> outcomes) {
        List<Column> columns = Arrays.stream(Column.values())
                .filter(column -> outcomes.stream()
                        .anyMatch(outcome -> !column.text(outcome).isEmpty()))
                .toList();
        TextTable table = new TextTable();
        table.add(columns.stream().map(Column::title).toList());
        outcomes.forEach(outcome ->
                table.add(columns.stream().map(column -> column.text(outcome)).toList()));
        return table;
    }
}
