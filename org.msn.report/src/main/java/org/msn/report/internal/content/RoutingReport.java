package org.msn.report.internal.content;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.Demand;
import org.msn.engine.FractionalRouting;
import org.msn.engine.Question;
import org.msn.engine.Report;

/** Describes the best fixed routing, with a row for each leg of each route. */
final class RoutingReport {
    private final Question question;
    private final List<Field<RouteLeg>> fields;

    private record RouteLeg(FractionalRouting.Route route, FractionalRouting.Leg leg) {}

    private RoutingReport(Question question) {
        this.question = question;
        fields = List.of(
                Field.textOnly("Demand", RoutingReport::demandAtFirstLeg),
                Field.plain("Arc", "arc", row -> row.leg().arc()),
                Field.plain("From", "from", row -> row.leg().from()),
                Field.plain("To", "to", row -> row.leg().to()),
                new Field<>(
                        question.timeLimit().isPresent() ? "Rate" : "Units",
                        Optional.of("units"),
                        row -> Amounts.text(row.leg().units()),
                        row -> Amounts.value(row.leg().units())));
    }

    static ReportDescription of(String key, FractionalRouting routing, Outcome.Computed outcome) {
        RoutingReport report = new RoutingReport(outcome.question());
        List<RouteLeg> rows =
                routing.routes().stream().flatMap(RoutingReport::legs).toList();
        String which = outcome.result().shortcomings().containsKey(Report.ROUTING)
                ? "The best routing FOUND SO FAR"
                : "The best routing";
        return new ReportDescription(
                        "Routing",
                        routing.probability() == 0 && rows.isEmpty()
                                ? "No routing can fit"
                                : which + ", which fits with probability " + Figures.probability(routing.probability()),
                        ReportTable.of(
                                rows,
                                report.fields,
                                row -> Lists.transform(row.route().legs(), FractionalRouting.Leg::arc)),
                        new ReportData(
                                key,
                                () -> ImmutableMap.of(
                                        "probability", routing.probability(), "routes", report.data(routing.routes())),
                                2))
                .withCell(key + "_probability", routing.probability());
    }

    private static Stream<RouteLeg> legs(FractionalRouting.Route route) {
        return route.legs().stream().map(leg -> new RouteLeg(route, leg));
    }

    private static String demandAtFirstLeg(RouteLeg row) {
        Demand demand = row.route().demand();
        return row.leg().equals(row.route().legs().get(0))
                ? Value.show(demand.exactAmount())
                        + demand.commodity().map(name -> " of " + name).orElse("") + " to "
                        + String.join(", ", demand.sinks())
                : "";
    }

    /** Demands count from 1. Two of a question may be equal, and then each route takes the next of them. */
    private List<Map<String, @Nullable Object>> data(List<FractionalRouting.Route> routes) {
        Map<Demand, Deque<Integer>> numbers = new HashMap<>();
        for (int index = 0; index < question.demands().size(); index++) {
            numbers.computeIfAbsent(question.demands().get(index), unused -> new ArrayDeque<>())
                    .add(index + 1);
        }
        List<Map<String, @Nullable Object>> data = new ArrayList<>();
        routes.forEach(route -> data.add(
                data(route, Objects.requireNonNull(numbers.get(route.demand())).remove())));
        return data;
    }

    private Map<String, @Nullable Object> data(FractionalRouting.Route route, int number) {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("demand", number);
        data.put("commodity", route.demand().commodity().orElse(null));
        data.put("amount", Amounts.value(route.demand().exactAmount()));
        data.put("legs", legs(route).map(row -> Field.values(fields, row)).toList());
        return data;
    }
}
