package org.msn.report.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Probability;
import org.msn.engine.Result;
import org.msn.report.internal.content.ReportDescriptions;
import org.msn.report.internal.content.ResultColumn;

/** Results as RFC 4180 has it: a row for each, with a column for each swept param. Columns may be added at the end. */
final class CsvOutput {
    private static final List<String> FIRST = List.of("file", "analysis");
    private static final List<String> LAST = List.of(
            "kind",
            "method",
            "reliability",
            "reliability_lower",
            "reliability_upper",
            "unreliability",
            "unreliability_lower",
            "unreliability_upper",
            "requirement",
            "seconds",
            "note");

    private CsvOutput() {}

    static void write(List<Outcome> outcomes, Writer out) throws IOException {
        List<String> params = outcomes.stream()
                .flatMap(outcome -> outcome.subject().parameters().keySet().stream())
                .distinct()
                .toList();
        Set<String> header = new LinkedHashSet<>(FIRST);
        for (String param : params) {
            String column = text(param);
            while (LAST.contains(column) || !header.add(column)) {
                column = "param " + column;
            }
        }
        header.addAll(LAST);
        List<Map<String, Object>> cells =
                outcomes.stream().map(CsvOutput::cellsOfReports).toList();
        List<String> added =
                cells.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        for (String name : added) {
            String column = name;
            while (!header.add(column)) {
                column = "report " + column;
            }
        }
        CSVFormat.RFC4180.printRecord(out, header.toArray());
        for (int index = 0; index < outcomes.size(); index++) {
            Outcome outcome = outcomes.get(index);
            Case subject = outcome.subject();
            List<Object> row =
                    new ArrayList<>(List.of(text(subject.place().file().toString()), text(subject.analysis())));
            params.forEach(
                    param -> row.add(Optional.ofNullable(subject.parameters().get(param))
                            .map(JsonOutput::number)
                            .map(Number::toString)
                            .orElse("")));
            row.addAll(
                    outcome instanceof Outcome.Computed computed
                            ? figures(computed)
                            : Collections.nCopies(LAST.size() - 1, ""));
            row.add(text(outcome.note()));
            for (String column : added) {
                row.add(text(cells.get(index).getOrDefault(column, "").toString()));
            }
            CSVFormat.RFC4180.printRecord(out, row.toArray());
        }
    }

    private static Map<String, Object> cellsOfReports(Outcome outcome) {
        Map<String, Object> cells = new LinkedHashMap<>();
        if (outcome instanceof Outcome.Computed computed) {
            ReportDescriptions.of(computed).forEach(report -> cells.putAll(report.cells()));
        }
        return cells;
    }

    private static List<Object> figures(Outcome.Computed outcome) {
        Result result = outcome.result();
        List<Object> cells =
                new ArrayList<>(List.of(ResultColumn.word(result.kind()), ResultColumn.word(result.method())));
        for (Probability probability : List.of(result.reliability(), result.unreliability())) {
            cells.addAll(List.of(probability.value(), probability.lower(), probability.upper()));
        }
        cells.add(outcome.requirement()
                .map(requirement -> ResultColumn.word(requirement.verdict()))
                .orElse(""));
        cells.add(Figures.seconds(result.elapsed()));
        return cells;
    }

    /** A spreadsheet would take such a text for a formula. */
    private static String text(String text) {
        return text.matches("(?s)(\\s*[=+\\-@]|[\t\r]).*") ? "'" + text : text;
    }
}
