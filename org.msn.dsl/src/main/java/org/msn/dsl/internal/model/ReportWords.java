package org.msn.dsl.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.msn.engine.Report;

/** The words of a {@code report} clause, which are the names of the engine's reports. */
public final class ReportWords {
    public static final List<String> ALL =
            Arrays.stream(Report.values()).map(ReportWords::of).toList();

    private ReportWords() {}

    public static String of(Report report) {
        return report.name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Report> find(String word) {
        return Arrays.stream(Report.values())
                .filter(report -> of(report).equals(word))
                .findFirst();
    }
}
