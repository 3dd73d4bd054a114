package org.msn.report.internal.content;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.Cause;
import org.msn.engine.Listing;
import org.msn.engine.Probability;

/** Describes the likeliest minimal causes of failure. */
final class CausesReport {
    private CausesReport() {}

    static ReportDescription of(String key, Listing<Cause> causes, ElementNames names) {
        List<Field<Cause>> fields = List.of(
                Field.textOnly(
                        "Probability",
                        cause -> Figures.unreliability(
                                new Probability(cause.probability(), cause.probability(), cause.probability()))),
                Field.textOnly("Cause", cause -> text(cause, names)));
        return new ReportDescription(
                "Causes",
                title(causes),
                ReportTable.of(
                        causes.items(),
                        fields,
                        cause -> Stream.concat(cause.hazards().stream(), cause.levels().keySet().stream())
                                .flatMap(name -> names.components(name).stream())
                                .toList()),
                new ReportData(key, () -> Lists.transform(causes.items(), CausesReport::data), 1));
    }

    private static String title(Listing<Cause> causes) {
        int count = causes.items().size();
        if (!causes.complete()) {
            return "An INCOMPLETE list of " + Provenance.count(count, "cause")
                    + " of failure: likelier ones may be missing";
        }
        return switch (count) {
            case 0 -> "Nothing can cause a failure";
            case 1 -> "The only minimal cause of failure";
            default -> "The " + count + " likeliest minimal causes of failure, which may overlap";
        };
    }

    private static String text(Cause cause, ElementNames names) {
        List<String> parts = new ArrayList<>();
        cause.draws().forEach((param, value) -> parts.add(param + " = " + Value.show(value)));
        cause.hazards().forEach(hazard -> parts.add(names.text(hazard)));
        cause.levels()
                .forEach((name, level) -> parts.add(names.text(name) + " at " + level + (level > 0 ? " or less" : "")));
        return parts.isEmpty() ? "(none is needed: it fails with all at its best)" : String.join(", ", parts);
    }

    private static Map<String, Object> data(Cause cause) {
        return ImmutableMap.of(
                "probability", cause.probability(),
                "levels", cause.levels(),
                "hazards", cause.hazards(),
                "draws", Maps.transformValues(cause.draws(), Amounts::value));
    }
}
