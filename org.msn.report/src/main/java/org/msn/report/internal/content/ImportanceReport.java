package org.msn.report.internal.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Importance;
import org.msn.report.internal.picture.Charts;

/** Describes the importance measures of the components. */
final class ImportanceReport {
    private static final int MOST_BARS_ON_PAGE = 20;

    private static final List<Field<Importance>> FIELDS = List.of(
            Field.textOnly("Component", Importance::component),
            Field.probability("At best", "best", Importance::best),
            Field.probability("At 0", "worst", Importance::worst),
            Field.number("Birnbaum", "birnbaum", Importance::birnbaum),
            Field.number("Improvement", "improvementPotential", Importance::improvementPotential),
            Field.ratio("Criticality", "criticality", Importance::criticality),
            Field.ratio("RAW", "riskAchievementWorth", Importance::riskAchievementWorth),
            Field.ratio("RRW", "riskReductionWorth", Importance::riskReductionWorth));

    private ImportanceReport() {}

    static ReportDescription of(String key, List<Importance> ranked) {
        return new ReportDescription(
                        "Measures",
                        "Importance, ranked by Birnbaum's measure",
                        ReportTable.of(ranked, FIELDS, each -> List.of(each.component())),
                        new ReportData(key, () -> byComponent(ranked), 1))
                .with(new ReportChart(
                        "Importance",
                        "Birnbaum importance",
                        Charts.heightOfBars(Math.min(ranked.size(), MOST_BARS_ON_PAGE)),
                        (width, height) -> Charts.importance(ranked, width, height)));
    }

    private static Map<String, Object> byComponent(List<Importance> ranked) {
        Map<String, Object> components = new LinkedHashMap<>();
        for (Importance each : ranked) {
            Map<String, @Nullable Object> measures = new LinkedHashMap<>();
            measures.put("rank", components.size() + 1);
            measures.putAll(Field.values(FIELDS, each));
            components.put(each.component(), measures);
        }
        return components;
    }
}
