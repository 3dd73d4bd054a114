package org.msn.report.internal.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.msn.dsl.internal.batch.Content;
import org.msn.dsl.internal.run.Outcome;

/** The forms in which results are handed on. */
public enum Format {
    TEXT("Text", "txt"),
    JSON("JSON", "json"),
    CSV("CSV", "csv"),
    HTML("Web page", "html"),
    JUNIT("JUnit XML", "xml");

    private final String title;
    private final String ending;

    Format(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    /** The format that a file's ending stands for, or else text. */
    public static Format of(Path file) {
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

    public Content of(List<Outcome> outcomes) {
        return switch (this) {
            case TEXT -> out -> TextReport.write(outcomes, out);
            case JSON -> out -> JsonReport.write(outcomes, out);
            case CSV -> out -> CsvReport.write(outcomes, out);
            case HTML -> out -> HtmlReport.write(outcomes, out);
            case JUNIT -> out -> JUnitReport.write(outcomes, out);
        };
    }
}
