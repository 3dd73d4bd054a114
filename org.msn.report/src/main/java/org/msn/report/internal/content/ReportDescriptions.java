package org.msn.report.internal.content;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Report;
import org.msn.engine.Result;

/** Finds the description of each report. No format or view knows one report from another. */
public final class ReportDescriptions {
    private ReportDescriptions() {}

    /** The reports that a result has, in the order of {@link Report}. */
    public static List<ReportDescription> of(Outcome.Computed outcome) {
        return Arrays.stream(Report.values())
                .flatMap(report -> describe(report, outcome).stream())
                .toList();
    }

    /** The switch has no default, so that a report without a description does not compile. */
    private static Optional<ReportDescription> describe(Report report, Outcome.Computed outcome) {
        Result result = outcome.result();
        String key = ReportWords.of(report);
        return switch (report) {
            case PATHS -> result.paths().map(paths -> ListingReport.ofArcs(key, "Paths", "minimal path", paths));
            case CUTS -> result.cuts().map(cuts -> ListingReport.ofArcs(key, "Cuts", "minimal cut", cuts));
            case DMPS -> result.dmps().map(states -> ListingReport.ofStates(key, "d-MP", states));
            case DMCS -> result.dmcs().map(states -> ListingReport.ofStates(key, "d-MC", states));
            case IMPORTANCE -> result.importanceRanking().map(ranking -> ImportanceReport.of(key, ranking));
            case THROUGHPUT -> result.throughputCurve().map(throughput -> ThroughputReport.of(key, throughput));
            case ROUTING -> result.fractionalRouting().map(routing -> RoutingReport.of(key, routing, outcome));
            case SHORTFALL, OUTAGES, DEMANDS, CAUSES, TRADEOFF -> Optional.empty();
            case CURRENTS -> result.currents().map(currents -> CurrentsReport.of(key, currents));
        };
    }
}
