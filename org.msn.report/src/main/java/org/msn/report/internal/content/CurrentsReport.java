package org.msn.report.internal.content;

import java.util.List;
import java.util.Map;
import org.msn.dsl.internal.run.Figures;

/** Describes the delivery currents of the arcs. */
final class CurrentsReport {
    private CurrentsReport() {}

    static ReportDescription of(String key, Map<String, Double> currents, ElementNames names) {
        List<Field<Map.Entry<String, Double>>> fields = List.of(
                Field.textOnly("Arc", arc -> names.text(arc.getKey())),
                Field.textOnly("Current", arc -> Figures.number(arc.getValue())));
        return new ReportDescription(
                "Currents",
                "Delivery currents, from tail to head",
                ReportTable.of(List.copyOf(currents.entrySet()), fields, arc -> List.of(arc.getKey())),
                new ReportData(key, () -> currents, 1));
    }
}
