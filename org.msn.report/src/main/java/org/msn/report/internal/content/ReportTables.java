package org.msn.report.internal.content;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Importance;
import org.msn.engine.Listing;
import org.msn.engine.Report;
import org.msn.engine.Result;
import org.msn.engine.Routing;
import org.msn.engine.Throughput;

/** Puts the reports of a result into words. */
public final class ReportTables {
    private ReportTables() {}

    public static List<ReportTable> of(Outcome.Computed outcome) {
        Result result = outcome.result();
        List<ReportTable> tables = new ArrayList<>();
        result.paths().ifPresent(paths -> tables.add(arcLists(Report.PATHS, "minimal path", paths)));
        result.cuts().ifPresent(cuts -> tables.add(arcLists(Report.CUTS, "minimal cut", cuts)));
        result.dmps().ifPresent(states -> tables.add(states(Report.DMPS, "d-MP", states)));
        result.dmcs().ifPresent(states -> tables.add(states(Report.DMCS, "d-MC", states)));
        result.importance().ifPresent(ranked -> tables.add(importance(ranked)));
        result.throughput().ifPresent(throughput -> tables.add(throughput(throughput)));
        result.routing().ifPresent(routing -> tables.add(routing(routing, outcome)));
        result.currents().ifPresent(currents -> tables.add(currents(List.copyOf(currents.entrySet()))));
        return tables;
    }

    private static ReportTable arcLists(Report report, String noun, Listing<List<String>> listing) {
        List<List<String>> rows = Lists.transform(
                listing.items(),
                arcs -> List.of(arcs.isEmpty() ? "(none: there is no path)" : String.join(", ", arcs)));
        return new ReportTable(report, count(listing, noun), List.of("Arcs"), rows, listing.items()::get);
    }

    private static ReportTable states(Report report, String noun, Listing<Map<String, Long>> listing) {
        List<List<String>> rows = Lists.transform(listing.items(), capacities -> List.of(state(capacities)));
        return new ReportTable(
                report,
                count(listing, noun),
                List.of("Capacities above 0"),
                rows,
                row -> listing.items().get(row).keySet());
    }

    private static String count(Listing<?> listing, String noun) {
        int count = listing.items().size();
        return String.format(
                Locale.ROOT,
                listing.complete() ? "%,d %s" : "An INCOMPLETE list of %,d %s",
                count,
                count == 1 ? noun : noun + "s");
    }

    private static ReportTable currents(List<Map.Entry<String, Double>> currents) {
        return new ReportTable(
                Report.CURRENTS,
                "Delivery currents, from tail to head",
                List.of("Arc", "Current"),
                Lists.transform(currents, arc -> List.of(arc.getKey(), Figures.number(arc.getValue()))),
                row -> List.of(currents.get(row).getKey()));
    }

    private static String state(Map<String, Long> capacities) {
        return capacities.isEmpty()
                ? "(all at 0)"
                : capacities.entrySet().stream()
                        .map(each -> each.getKey() + ": " + each.getValue())
                        .collect(Collectors.joining(", "));
    }

    private static ReportTable importance(List<Importance> ranked) {
        return new ReportTable(
                Report.IMPORTANCE,
                "Importance, ranked by Birnbaum's measure",
                List.of("Component", "At best", "At 0", "Birnbaum", "Improvement", "Criticality", "RAW", "RRW"),
                Lists.transform(
                        ranked,
                        each -> List.of(
                                each.component(),
                                Figures.probability(each.best()),
                                Figures.probability(each.worst()),
                                Figures.number(each.birnbaum()),
                                Figures.number(each.improvementPotential()),
                                ratio(each.criticality()),
                                ratio(each.riskAchievementWorth()),
                                ratio(each.riskReductionWorth()))),
                row -> List.of(ranked.get(row).component()));
    }

    private static String ratio(OptionalDouble ratio) {
        return ratio.isPresent() ? Figures.number(ratio.getAsDouble()) : "undefined";
    }

    private static ReportTable throughput(Throughput throughput) {
        return new ReportTable(
                Report.THROUGHPUT,
                "Throughput, with a mean of " + Figures.number(throughput.mean()),
                List.of("At least", "Probability"),
                throughput.steps().entrySet().stream()
                        .map(step -> List.of(step.getKey().toString(), Figures.probability(step.getValue())))
                        .toList(),
                row -> List.of());
    }

    private static ReportTable routing(Routing routing, Outcome.Computed outcome) {
        String which = outcome.result().shortcomings().containsKey(Report.ROUTING)
                ? "The best routing FOUND SO FAR"
                : "The best routing";
        List<List<String>> rows = new ArrayList<>();
        List<Routing.Route> routeOfRow = new ArrayList<>();
        for (Routing.Route route : routing.routes()) {
            routeOfRow.addAll(Collections.nCopies(route.legs().size(), route));
            String demand = route.demand().amount()
                    + route.demand().commodity().map(name -> " of " + name).orElse("") + " to "
                    + String.join(", ", route.demand().sinks());
            route.legs()
                    .forEach(leg -> rows.add(List.of(
                            leg.equals(route.legs().get(0)) ? demand : "",
                            leg.arc(),
                            leg.from(),
                            leg.to(),
                            Long.toString(leg.units()))));
        }
        return new ReportTable(
                Report.ROUTING,
                routing.probability() == 0 && rows.isEmpty()
                        ? "No routing can fit"
                        : which + ", which fits with probability " + Figures.probability(routing.probability()),
                List.of(
                        "Demand",
                        "Arc",
                        "From",
                        "To",
                        outcome.question().timeLimit().isPresent() ? "Rate" : "Units"),
                rows,
                row -> routeOfRow.get(row).legs().stream().map(Routing.Leg::arc).toList());
    }
}
