package org.msn.report.internal.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.msn.dsl.internal.batch.Content;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Report;

/** The forms in which results are handed on. */
public enum OutputFormat {
    TEXT("Text", "txt"),
    JSON("JSON", "json"),
    CSV("CSV", "csv"),
    HTML("Web page", "html"),
    JUNIT("JUnit XML", "xml");

    private static final Set<Report> WHOLE_IN_CSV = Set.of(Report.SHORTFALL, Report.OUTAGES);

    private final String title;
    private final String ending;

    OutputFormat(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    /** The format that a file's ending stands for, or else text. */
    public static OutputFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.ending))
                .findFirst()
                .orElse(TEXT);
    }

    public String title() {
        return title;
    }

    public String ending() {
        return ending;
    }

    /** Whether this format would show anything. Those that judge a run also name the models with errors. */
    public boolean showsAnyOf(RunResults run) {
        return !run.outcomes().isEmpty()
                || ((this == HTML || this == JUNIT) && !run.broken().isEmpty());
    }

    public Content of(RunResults run) {
        List<Outcome> outcomes = run.outcomes();
        return switch (this) {
            case TEXT -> out -> TextOutput.write(outcomes, out);
            case JSON -> out -> JsonOutput.write(outcomes, out);
            case CSV -> out -> CsvOutput.write(outcomes, out);
            case HTML -> out -> HtmlOutput.write(run, out);
            case JUNIT -> out -> JUnitOutput.write(run, out);
        };
    }

    /** A warning, if this format leaves out something that the models ask for. */
    public Optional<String> omission(List<Outcome> outcomes) {
        return this == CSV
                        && Outcome.computed(outcomes).stream()
                                .anyMatch(each -> !WHOLE_IN_CSV.containsAll(
                                        each.question().reports()))
                ? Optional.of("CSV has no place for the tables of the reports, as all other formats have")
                : Optional.empty();
    }
}
