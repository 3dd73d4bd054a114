package org.msn.report.internal.content;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.msn.dsl.internal.run.Figures;
import org.msn.engine.Throughput;
import org.msn.report.internal.picture.Charts;

/** Describes the distribution of the greatest amount that can be delivered. */
final class ThroughputReport {
    /** Up to here, programs get every whole amount; past it, only those that can be the greatest. */
    private static final long MOST_AMOUNTS = 10_000;

    private static final List<Field<Map.Entry<Long, Double>>> FIELDS = List.of(
            Field.textOnly("At least", step -> step.getKey().toString()),
            Field.textOnly("Probability", step -> Figures.probability(step.getValue())));

    private ThroughputReport() {}

    static ReportDescription of(String key, Throughput throughput) {
        return new ReportDescription(
                        "Amounts",
                        "Throughput, with a mean of " + Figures.number(throughput.mean()),
                        ReportTable.of(List.copyOf(throughput.steps().entrySet()), FIELDS, step -> List.of()),
                        new ReportData(
                                key,
                                () -> ImmutableMap.of("mean", throughput.mean(), "atLeast", atLeast(throughput)),
                                2))
                .with(new ReportChart(
                        "Throughput",
                        "Throughput",
                        Charts.HEIGHT_ON_PAGE,
                        (width, height) -> Charts.throughput(throughput, width, height)));
    }

    private static Map<Long, Double> atLeast(Throughput throughput) {
        Map<Long, Double> amounts = new TreeMap<>(throughput.steps());
        if (!amounts.isEmpty() && throughput.steps().lastKey() <= MOST_AMOUNTS) {
            LongStream.rangeClosed(1, throughput.steps().lastKey())
                    .forEach(amount -> amounts.put(amount, throughput.atLeast(amount)));
        }
        return amounts;
    }
}
