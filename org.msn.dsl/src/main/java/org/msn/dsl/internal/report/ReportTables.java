package org.msn.dsl.internal.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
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
        result.paths()
                .ifPresent(paths -> tables.add(
                        listing(Report.PATHS, "minimal path", "Arcs", paths, arcs -> String.join(", ", arcs))));
        result.cuts()
                .ifPresent(cuts -> tables.add(listing(
                        Report.CUTS,
                        "minimal cut",
                        "Arcs",
                        cuts,
                        arcs -> arcs.isEmpty() ? "(none: there is no path)" : String.join(", ", arcs))));
        result.dmps()
                .ifPresent(states ->
                        tables.add(listing(Report.DMPS, "d-MP", "Capacities above 0", states, ReportTables::state)));
        result.dmcs()
                .ifPresent(states ->
                        tables.add(listing(Report.DMCS, "d-MC", "Capacities above 0", states, ReportTables::state)));
        result.importance().ifPresent(ranked -> tables.add(importance(ranked)));
        result.throughput().ifPresent(throughput -> tables.add(throughput(throughput)));
        result.routing().ifPresent(routing -> tables.add(routing(routing, outcome)));
        result.currents()
                .ifPresent(currents -> tables.add(new ReportTable(
                        Report.CURRENTS,
                        "Delivery currents, from tail to head",
                        List.of("Arc", "Current"),
                        currents.entrySet().stream()
                                .map(arc -> List.of(arc.getKey(), Figures.number(arc.getValue())))
                                .toList())));
        return tables;
    }

    private static <T> ReportTable listing(
            Report report, String noun, String column, Listing<T> listing, Function<T, String> text) {
        int count = listing.items().size();
        String title = String.format(
                Locale.ROOT,
                listing.complete() ? "%,d %s" : "An INCOMPLETE list of %,d %s",
                count,
                count == 1 ? noun : noun + "s");
        return new ReportTable(
                report, title, List.of(column), Lists.transform(listing.items(), item -> List.of(text.apply(item))));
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
                                ratio(each.riskReductionWorth()))));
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
                        .toList());
    }

    private static ReportTable routing(Routing routing, Outcome.Computed outcome) {
        String which = outcome.result().shortcomings().containsKey(Report.ROUTING)
                ? "The best routing FOUND SO FAR"
                : "The best routing";
        List<List<String>> rows = new ArrayList<>();
        for (Routing.Route route : routing.routes()) {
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
                rows);
    }
}
