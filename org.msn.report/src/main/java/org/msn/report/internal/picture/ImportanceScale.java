package org.msn.report.internal.picture;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.engine.ImportanceRanking.Measures;

/**
 * Colours components by their Birnbaum importance. That spans many powers of ten, so the scale is logarithmic. It goes
 * by the lower end of an interval, or a component of which little is known would look important.
 */
final class ImportanceScale {
    /** A component this many powers of ten below the first is as good as irrelevant. */
    private static final double MOST_DECADES = 4;

    private final Map<String, Double> shares = new HashMap<>();

    ImportanceScale(List<Measures> ranked) {
        DoubleSummaryStatistics known = ranked.stream()
                .mapToDouble(each -> each.birnbaum().lower())
                .filter(least -> least > 0)
                .summaryStatistics();
        double spread = known.getCount() == 0 ? 0 : Math.log10(known.getMax() / known.getMin());
        double decades = Math.max(1, Math.min(spread, MOST_DECADES));
        for (Measures each : ranked) {
            double least = each.birnbaum().lower();
            double share = least == 0 ? 0 : 1 + Math.log10(least / known.getMax()) / decades;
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
