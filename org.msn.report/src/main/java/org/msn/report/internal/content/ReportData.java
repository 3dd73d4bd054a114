package org.msn.report.internal.content;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
    public static Map<String, @Nullable Double> figure(Probability probability) {
        return figure(interval(probability));
    }

    static Interval interval(Probability probability) {
        return new Interval(probability.value(), probability.lower(), probability.upper());
    }

    /** JSON has no infinity, so an upper end that is unknown is null. */
    static Map<String, @Nullable Double> figure(Interval figure) {
        Map<String, @Nullable Double> ends = new LinkedHashMap<>();
        ends.put("value", figure.value());
        ends.put("lower", figure.lower());
        ends.put("upper", Double.isFinite(figure.upper()) ? figure.upper() : null);
        return ends;
    }
}
