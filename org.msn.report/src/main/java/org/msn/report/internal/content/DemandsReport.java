package org.msn.report.internal.content;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Connection;
import org.msn.engine.Demand;
import org.msn.engine.DemandReliability;
import org.msn.engine.Interval;
import org.msn.engine.Probability;
import org.msn.engine.Question;
import org.msn.engine.Result;

/** Describes how each demand, or each node to be reached, would do if it had the network to itself. */
final class DemandsReport {
    /** A node to be reached has no demand. The number counts from 1. */
    private record Row(
            int number, List<String> from, List<String> to, Optional<Demand> demand, DemandReliability alone) {
        List<String> ends() {
            return Stream.concat(from.stream(), to.stream()).toList();
        }
    }

    private DemandsReport() {}

    static ReportDescription of(String key, List<DemandReliability> figures, Outcome.Computed outcome) {
        Question question = outcome.question();
        List<Row> rows = IntStream.range(0, figures.size())
                .mapToObj(index -> row(question, index, figures.get(index)))
                .toList();
        boolean connects = question.connection().isPresent();
        boolean fixedAmounts = Provenance.randomNames(outcome).isEmpty();
        Set<Result.Kind> kinds = figures.stream().map(DemandReliability::kind).collect(Collectors.toSet());
        List<Field<Row>> fields = new ArrayList<>();
        fields.add(
                connects
                        ? Field.textOnly("Node", row -> row.to().get(0))
                        : Field.textOnly(
                                "Demand", row -> Provenance.demand(row.demand().orElseThrow(), fixedAmounts)));
        if (!Figures.areAllNines(Lists.transform(figures, DemandsReport::reliability))) {
            fields.add(Field.textOnly("Reliability", row -> Figures.probability(reliability(row.alone()))));
        }
        fields.add(Field.textOnly(
                "Unreliability", row -> Figures.unreliability(row.alone().unreliability())));
        if (kinds.size() > 1) {
            fields.add(
                    Field.textOnly("Kind", row -> ResultColumn.word(row.alone().kind())));
        }
        return new ReportDescription(
                connects ? "Nodes" : "Demands",
                (connects ? "Reaching each node" : "Each demand with the network to itself")
                        + (kinds.size() == 1
                                ? Provenance.caveat(kinds.iterator().next())
                                : ""),
                ReportTable.of(rows, fields, Row::ends),
                new ReportData(key, () -> Lists.transform(rows, row -> data(row, fixedAmounts)), 1));
    }

    private static Row row(Question question, int index, DemandReliability alone) {
        if (question.connection().isPresent()) {
            Connection connection = question.connection().get();
            return new Row(
                    index + 1,
                    connection.sources(),
                    List.of(connection.targets().get(index)),
                    Optional.empty(),
                    alone);
        }
        Demand demand = question.demands().get(index);
        return new Row(index + 1, demand.sources(), demand.sinks(), Optional.of(demand), alone);
    }

    /** As a double, a reliability may round to 1 though the demand can fail. */
    private static Interval reliability(DemandReliability alone) {
        Probability chance = alone.reliability();
        double most = alone.unreliability().upper() > 0 ? Math.nextDown(1.0) : 1;
        return new Interval(
                Math.min(most, chance.value()), Math.min(most, chance.lower()), Math.min(most, chance.upper()));
    }

    private static Map<String, @Nullable Object> data(Row row, boolean fixedAmounts) {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        row.demand().ifPresent(demand -> {
            data.put("demand", row.number());
            data.put("commodity", demand.commodity().orElse(null));
            data.put("amount", fixedAmounts ? Amounts.value(demand.exactAmount()) : null);
        });
        data.put("from", row.from());
        data.put("to", row.to());
        data.put("kind", ResultColumn.word(row.alone().kind()));
        data.put("reliability", ReportData.figure(row.alone().reliability()));
        data.put("unreliability", ReportData.figure(row.alone().unreliability()));
        return data;
    }
}
