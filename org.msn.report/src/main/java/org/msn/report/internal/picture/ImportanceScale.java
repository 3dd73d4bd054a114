package org.msn.report.internal.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.engine.Importance;

/** Colours components by their Birnbaum importance. That spans many powers of ten, so the scale is logarithmic. */
final class ImportanceScale {
    /** A component this many powers of ten below the first is as good as irrelevant. */
    private static final double MOST_DECADES = 4;

    private final Map<String, Double> shares = new HashMap<>();

    ImportanceScale(List<Importance> ranked) {
        double spread = ranked.stream()
                .filter(each -> each.birnbaum() > 0)
                .mapToDouble(each -> Math.log10(ranked.get(0).birnbaum() / each.birnbaum()))
                .max()
                .orElse(0);
        double decades = Math.max(1, Math.min(spread, MOST_DECADES));
        for (Importance each : ranked) {
            double share = each.birnbaum() == 0
                    ? 0
                    : 1 + Math.log10(each.birnbaum() / ranked.get(0).birnbaum()) / decades;
            shares.put(each.component(), Math.max(0, share));
        }
    }

    /** From 0 to 1; 0 also for what has no importance. */
    double share(String component) {
        return shares.getOrDefault(component, 0.0);
    }

    Optional<Colour> colour(String component) {
        return Optional.ofNullable(shares.get(component)).map(Colour::ofImportance);
    }
}
