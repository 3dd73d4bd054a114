package org.msn.dsl.internal.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.msn.engine.Report;

/** The words of a {@code report} clause. */
public final class ReportWords {
    public static final List<String> ALL =
            Arrays.stream(Report.values()).map(ReportWords::of).toList();

    private ReportWords() {}

    public static String of(Report report) {
        return report.name().toLowerCase(Locale.ROOT);
    }

    static Report parse(String word) {
        return Report.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
