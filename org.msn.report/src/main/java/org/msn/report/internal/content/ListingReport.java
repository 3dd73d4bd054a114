package org.msn.report.internal.content;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.msn.engine.Listing;

/** Describes the reports that list sets of arcs or states, and may not have found them all. */
final class ListingReport {
    private ListingReport() {}

    static ReportDescription ofArcs(
            String key, String label, String noun, Listing<List<String>> listing, ElementNames names) {
        Field<List<String>> arcs =
                Field.textOnly("Arcs", set -> set.isEmpty() ? "(none: there is no path)" : names.list(set));
        return of(key, label, noun, listing, ReportTable.of(listing.items(), List.of(arcs), set -> set));
    }

    static ReportDescription ofStates(String key, String noun, Listing<Map<String, Long>> listing, ElementNames names) {
        Field<Map<String, Long>> capacities = Field.textOnly("Capacities above 0", state -> state(state, names));
        return of(key, noun + "s", noun, listing, ReportTable.of(listing.items(), List.of(capacities), Map::keySet));
    }

    private static ReportDescription of(String key, String label, String noun, Listing<?> listing, ReportTable table) {
        String count = Provenance.count(listing.items().size(), noun);
        return new ReportDescription(
                label,
                listing.complete() ? count : "An INCOMPLETE list of " + count,
                table,
                new ReportData(key, listing::items, 1));
    }

    private static String state(Map<String, Long> capacities, ElementNames names) {
        return capacities.isEmpty()
                ? "(all at 0)"
                : capacities.entrySet().stream()
                        .map(each -> names.text(each.getKey()) + ": " + each.getValue())
                        .collect(Collectors.joining(", "));
    }
}
