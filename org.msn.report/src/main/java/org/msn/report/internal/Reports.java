package org.msn.report.internal;

import java.util.List;
import java.util.Optional;
import org.msn.dsl.internal.batch.Content;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Probability;
import org.msn.report.internal.content.ReportDescription;
import org.msn.report.internal.content.ReportDescriptions;
import org.msn.report.internal.content.ResultColumn;
import org.msn.report.internal.content.ResultSoFar;
import org.msn.report.internal.formats.OutputFormat;
import org.msn.report.internal.formats.RunResults;
import org.msn.report.internal.formats.TextOutput;
import org.msn.report.internal.picture.Charts;
import org.msn.report.internal.picture.Picture;

/** The entrance to results as tables, charts and files. */
public final class Reports {
    private Reports() {}

    /** All of the results, as the content of a file. */
    public static Content export(List<Outcome> outcomes, OutputFormat format) {
        return export(new RunResults(outcomes, List.of()), format);
    }

    /** The same for a run in which some models may have had errors. */
    public static Content export(RunResults run, OutputFormat format) {
        return format.of(run);
    }

    /** The tables of results without the reports, for a log. */
    public static String summary(List<Outcome> outcomes) {
        return TextOutput.summary(outcomes);
    }

    /** The columns that would not be empty, in a table of some results and of cases that have none so far. */
    public static List<ResultColumn> columns(
            List<Outcome> outcomes, List<Case> unfinished, Optional<ResultSoFar> known) {
        return ResultColumn.used(outcomes, unfinished, known);
    }

    /** The reports that one result has. */
    public static List<ReportDescription> describe(Outcome.Computed outcome) {
        return ReportDescriptions.of(outcome);
    }

    /** The results of one analysis over its last swept param: their unreliability, or else their reliability. */
    public static Picture parameterSweep(
            List<Outcome.Computed> points, boolean unreliability, double width, double height) {
        return Charts.parameterSweep(points, unreliability, width, height);
    }

    /** The two ends of an interval, as the table of results shows them. */
    public static String interval(Probability probability) {
        return Figures.interval(probability);
    }
}
