package org.msn.report.internal.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.run.Figures;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.ImportanceRanking.Measures;
import org.msn.engine.Interval;
import org.msn.engine.Result;
import org.msn.report.internal.picture.Charts;

/** Describes the importance measures of the components. */
final class ImportanceReport {
    private static final int MOST_BARS_ON_PAGE = 20;

    private static final List<Measure> MEASURES = List.of(
            new Measure("At best", "best", each -> Optional.of(each.best()), Figures::probability),
            new Measure("At 0", "worst", each -> Optional.of(each.worst()), Figures::probability),
            new Measure("Birnbaum", "birnbaum", each -> Optional.of(each.birnbaum()), Figures::range),
            new Measure(
                    "Improvement",
                    "improvementPotential",
                    each -> Optional.of(each.improvementPotential()),
                    Figures::range),
            new Measure("Criticality", "criticality", Measures::criticality, Figures::range),
            new Measure("RAW", "riskAchievementWorth", Measures::riskAchievementWorth, Figures::range),
            new Measure("RRW", "riskReductionWorth", Measures::riskReductionWorth, Figures::range));

    private static final List<Field<Measures>> FIELDS = Stream.concat(
                    Stream.of(Field.textOnly("Component", Measures::component)),
                    MEASURES.stream().map(Measure::field))
            .toList();

    /** One figure of each component. A ratio has none where its denominator is 0. */
    private record Measure(
            String title, String key, Function<Measures, Optional<Interval>> figure, Function<Interval, String> text) {
        Field<Measures> field() {
            return new Field<>(
                    title,
                    Optional.of(key),
                    each -> figure.apply(each).map(text).orElse("undefined"),
                    each -> figure.apply(each).map(Interval::value).orElse(null));
        }
    }

    private ImportanceReport() {}

    static ReportDescription of(String key, ImportanceRanking ranking) {
        List<Measures> ranked = ranking.components();
        String caveat =
                switch (ranking.kind()) {
                    case EXACT -> "";
                    case BOUNDS -> ", as certain bounds";
                    case ESTIMATE -> ", as 95% confidence intervals";
                };
        return new ReportDescription(
                        "Measures",
                        "Importance, ranked by Birnbaum's measure" + caveat,
                        ReportTable.of(ranked, FIELDS, each -> List.of(each.component())),
                        new ReportData(key, () -> byComponent(ranking), 1))
                .with(new ReportChart(
                        "Importance",
                        "Birnbaum importance",
                        Charts.heightOfBars(Math.min(ranked.size(), MOST_BARS_ON_PAGE)),
                        (width, height) -> Charts.importance(ranked, width, height)));
    }

    private static Map<String, Object> byComponent(ImportanceRanking ranking) {
        Map<String, Object> components = new LinkedHashMap<>();
        for (Measures each : ranking.components()) {
            Map<String, @Nullable Object> measures = new LinkedHashMap<>();
            measures.put("rank", components.size() + 1);
            measures.putAll(Field.values(FIELDS, each));
            if (ranking.kind() != Result.Kind.EXACT) {
                measures.put("kind", ResultColumn.word(ranking.kind()));
                measures.put("intervals", intervals(each));
            }
            components.put(each.component(), measures);
        }
        return components;
    }

    private static Map<String, @Nullable Object> intervals(Measures each) {
        Map<String, @Nullable Object> intervals = new LinkedHashMap<>();
        MEASURES.forEach(measure -> intervals.put(
                measure.key(),
                measure.figure().apply(each).map(ImportanceReport::ends).orElse(null)));
        return intervals;
    }

    /** JSON has no infinity. */
    private static Map<String, @Nullable Object> ends(Interval figure) {
        Map<String, @Nullable Object> ends = new LinkedHashMap<>();
        ends.put("value", figure.value());
        ends.put("lower", figure.lower());
        ends.put("upper", Double.isFinite(figure.upper()) ? figure.upper() : null);
        return ends;
    }
}
