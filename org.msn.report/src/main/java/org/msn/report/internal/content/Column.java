package org.msn.report.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;

/** The columns of a table of results, in the command's text and in the workbench alike. */
public enum Column {
    ANALYSIS("Analysis"),
    PARAMETERS("Parameters"),
    RELIABILITY("Reliability"),
    UNRELIABILITY("Unreliability"),
    KIND("Kind"),
    INTERVAL("Unreliability interval"),
    METHOD("Method"),
    REQUIREMENT("Requirement");

    private final String title;

    Column(String title) {
        this.title = title;
    }

    /** The columns that would not be empty. */
    public static List<Column> used(List<Outcome> outcomes) {
        return Arrays.stream(values())
                .filter(column -> outcomes.stream()
                        .anyMatch(outcome -> !column.text(outcome).isEmpty()))
                .toList();
    }

    public String title() {
        return title;
    }

    public String text(Outcome outcome) {
        if (this == ANALYSIS || this == PARAMETERS) {
            return this == ANALYSIS
                    ? outcome.subject().analysis()
                    : outcome.subject().point();
        }
        if (!(outcome instanceof Outcome.Computed computed)) {
            return this == RELIABILITY ? "not computed" : "";
        }
        return switch (this) {
            case RELIABILITY -> Figures.reliability(computed.result());
            case UNRELIABILITY -> Figures.unreliability(computed.result());
            case KIND -> word(computed.result().kind());
            case INTERVAL -> Figures.interval(computed.result());
            case METHOD -> word(computed.result().method());
            default -> computed.requirement().map(Column::describe).orElse("");
        };
    }

    /** The word by which reports and options name a constant. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String describe(Outcome.Requirement requirement) {
        // Rounded down, and to many digits, so that a row of nines does not turn into 100%.
        BigDecimal percent = requirement
                .reliability()
                .toDecimal(new MathContext(32, RoundingMode.FLOOR))
                .movePointRight(2)
                .stripTrailingZeros();
        return word(requirement.verdict()) + " (>= " + percent.toPlainString() + "%)";
    }
}
