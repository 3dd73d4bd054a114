package org.msn.importer.internal.columns;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the titles of columns, whatever their letter case, accents, punctuation and units. */
public final class ColumnTitles {
    private static final int LONGEST = 200;
    private static final String NODE = "(node|vertex|site|bus|city|point|endpoint|station|knoten)";
    private static final String TIME = "(sec(ond)?s?|s|min(ute)?s?|hours?|hrs?|h|days?|d|weeks?|months?|years?|yrs?|y)";
    private static final String UNIT = "(in)?(" + TIME + "|ms|[kmgt]?(bps|bits?|w)|pct|percent(age)?|units|eur|usd)?";
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern TIME_AT_END =
            Pattern.compile("(?:mtbf|mttf|mttr|mdt|failures?|repair|recovery|restore|time)(?:in)?(.*)");

    private ColumnTitles() {}

    public static String end(String words) {
        return NODE + "?(" + words + ")" + NODE + "?(id|name|no|label)?";
    }

    /** ColumnTitles such as A and B, which do not say which end is the start. */
    static String either(String letters) {
        return "(" + NODE + "|end)(" + letters + ")|(?!\\d)(" + letters + ")(" + NODE + "|end)?";
    }

    static String measured(String words) {
        return "(" + words + ")" + UNIT;
    }

    /** The letters and digits outside any brackets. */
    public static String key(String title) {
        return title.length() > LONGEST ? "" : folded(BRACKETS.matcher(title).replaceAll(""));
    }

    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('\u0131', 'i')
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public static boolean saysPercent(String title) {
        return title.contains("%") || folded(title).matches(".*(pct|percent(age)?)");
    }

    /** The unit of a column of times, or nothing if its title has none. */
    public static String timeUnit(String title) {
        Matcher brackets = BRACKETS.matcher(title);
        Matcher end = TIME_AT_END.matcher(key(title).replaceFirst("^meantime", ""));
        return brackets.find() ? folded(brackets.group(1)).replaceFirst("^in", "") : end.find() ? end.group(1) : "";
    }

    /** A year has 365 days, and a month is a twelfth of it. */
    public static OptionalLong seconds(String unit) {
        if (!unit.matches(TIME)) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(
                switch (unit.charAt(0)) {
                    case 's' -> 1;
                    case 'm' -> unit.startsWith("mi") ? 60 : 730 * 3600;
                    case 'h' -> 3600;
                    case 'd' -> 24 * 3600;
                    case 'w' -> 168 * 3600;
                    default -> 8760 * 3600;
                });
    }
}
