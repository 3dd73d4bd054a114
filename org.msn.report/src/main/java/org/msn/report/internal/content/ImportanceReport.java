package org.msn.report.internal.content;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
import org.msn.engine.Probability;
import org.msn.engine.Result;
import org.msn.report.internal.picture.Charts;

/** Describes the importance measures: of components and hazards in one ranking for people, and apart for programs. */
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

    static ReportDescription of(String key, ImportanceRanking components, Result result, ElementNames names) {
        Optional<ImportanceRanking> hazards = result.hazardImportance()
                .filter(ranking -> !ranking.components().isEmpty());
        List<ImportanceRanking> both =
                Stream.concat(hazards.stream(), Stream.of(components)).toList();
        List<Measures> ranked = hazards.isEmpty()
                ? components.components()
                : both.stream()
                        .flatMap(ranking -> ranking.components().stream())
                        .sorted(Comparator.comparingDouble(
                                each -> -each.birnbaum().value()))
                        .toList();
        // Certain bounds hold with a confidence of 95% too, so the weaker kind speaks for both.
        Result.Kind kind = Collections.max(Lists.transform(both, ImportanceRanking::kind));
        List<ReportData> data = new ArrayList<>(List.of(new ReportData(key, () -> byComponent(components), 1)));
        hazards.ifPresent(ranking -> data.add(new ReportData("hazardImportance", () -> byComponent(ranking), 1)));
        return new ReportDescription(
                        "Measures",
                        "Importance, ranked by Birnbaum's measure" + Provenance.caveat(kind),
                        ReportTable.of(
                                ranked,
                                columns(ranked, hazards.isPresent(), result.unreliability(), names),
                                each -> names.components(each.component())),
                        data.toArray(ReportData[]::new))
                .with(new ReportChart(
                        "Importance",
                        "Birnbaum importance",
                        Charts.heightOfBars(Math.min(ranked.size(), MOST_BARS_ON_PAGE)),
                        (width, height) -> Charts.importance(ranked, names::text, width, height)));
    }

    private static List<Field<Measures>> columns(
            List<Measures> ranked, boolean withHazards, Probability unreliability, ElementNames names) {
        List<Field<Measures>> columns = new ArrayList<>(List.of(
                Field.textOnly(withHazards ? "Component or hazard" : "Component", each -> names.text(each.component())),
                held("best", ranked, Measures::best, each -> unreliabilityAtBest(each, unreliability)),
                held(
                        withHazards ? "worst" : "0",
                        ranked,
                        Measures::worst,
                        each -> unreliabilityAtWorst(each, unreliability))));
        MEASURES.stream().skip(2).map(Measure::field).forEach(columns::add);
        return columns;
    }

    /** The reliabilities with each held at one end, or the unreliabilities where those would all read the same. */
    private static Field<Measures> held(
            String end,
            List<Measures> ranked,
            Function<Measures, Interval> reliability,
            Function<Measures, Interval> unreliability) {
        return Figures.areAllNines(Lists.transform(ranked, reliability::apply))
                ? Field.textOnly("Unreliability at " + end, unreliability.andThen(Figures::range))
                : Field.textOnly("At " + end, reliability.andThen(Figures::probability));
    }

    /** Q⁺ is Q / RRW, which keeps the digits that 1 − best has lost. */
    private static Interval unreliabilityAtBest(Measures each, Probability whole) {
        return each.riskReductionWorth()
                .map(worth -> new Interval(
                        whole.value() / Math.max(1, worth.value()),
                        whole.lower() / Math.max(1, worth.upper()),
                        whole.upper() / Math.max(1, worth.lower())))
                .orElse(Interval.exactly(0));
    }

    private static Interval unreliabilityAtWorst(Measures each, Probability whole) {
        Interval best = unreliabilityAtBest(each, whole);
        Interval rise = each.birnbaum();
        return new Interval(best.value() + rise.value(), best.lower() + rise.lower(), best.upper() + rise.upper());
    }

    private static Map<String, Object> byComponent(ImportanceRanking ranking) {
        Map<String, Object> components = new LinkedHashMap<>();
        for (Measures each : ranking.components()) {
            Map<String, @Nullable Object> measures = new LinkedHashMap<>();
            measures.put("rank", components.size() + 1);
            measures.putAll(Field.values(Lists.transform(MEASURES, Measure::field), each));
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
                measure.figure().apply(each).map(ReportData::figure).orElse(null)));
        return intervals;
    }
}
