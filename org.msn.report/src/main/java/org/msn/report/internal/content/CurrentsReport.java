package org.msn.report.internal.content;

import java.util.List;
import java.util.Map;
import org.msn.dsl.internal.run.Figures;

/** Describes the delivery currents of the arcs. */
final class CurrentsReport {
    private static final List<Field<Map.Entry<String, Double>>> FIELDS = List.of(
            Field.textOnly("Arc", Map.Entry::getKey), Field.textOnly("Current", arc -> Figures.number(arc.getValue())));

    private CurrentsReport() {}

    static ReportDescription of(String key, Map<String, Double> currents) {
        return new ReportDescription(
                "Currents",
                "Delivery currents, from tail to head",
                ReportTable.of(List.copyOf(currents.entrySet()), FIELDS, arc -> List.of(arc.getKey())),
                new ReportData(key, () -> currents, 1));
    }
}
