package org.msn.report.internal.content;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.function.Supplier;
import org.msn.engine.Interval;
import org.msn.engine.Probability;

/**
 * A member that a report adds to a result for programs.
 *
 * @param value gives plain maps, lists, numbers and texts, and is called only by a format that writes them
 * @param openLevels in so many of the outermost maps and lists each entry has a line of its own
 */
public record ReportData(String key, Supplier<Object> value, int openLevels) {
    /** A figure with its interval, in the one shape that all such figures have. */
    public static Map<String, Double> figure(Probability probability) {
        return figure(new Interval(probability.value(), probability.lower(), probability.upper()));
    }

    static Map<String, Double> figure(Interval figure) {
        return ImmutableMap.of("value", figure.value(), "lower", figure.lower(), "upper", figure.upper());
    }
}
