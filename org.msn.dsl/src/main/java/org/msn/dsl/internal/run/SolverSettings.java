package org.msn.dsl.internal.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Spelling;

/**
 * Reads the settings of a solver as people type them. A wrong one throws {@link IllegalArgumentException} with the
 * reason.
 */
public final class SolverSettings {
    private static final Pattern TIME = Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?) ?(ms|s|m|min|h)?");
    private static final Pattern SHARE = Pattern.compile("([0-9]{0,9}\\.?[0-9]{1,20}(?:[eE]-?[0-9]{1,2})?) ?(%)?");

    private SolverSettings() {}

    public static <E extends Enum<E>> E choice(Class<E> type, String text) {
        int index = words(type).indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException("'" + text + "' is not known. " + Spelling.advice(text, words(type)));
        }
        return type.getEnumConstants()[index];
    }

    public static <E extends Enum<E>> List<String> words(Class<E> type) {
        return EnumSet.allOf(type).stream().map(SolverSettings::word).toList();
    }

    /** A constant as an option spells it. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Duration timeout(String text) {
        Matcher time = TIME.matcher(text);
        long millis = time.matches()
                ? new BigDecimal(time.group(1))
                        .multiply(BigDecimal.valueOf(millisIn(time.group(2))))
                        .longValue()
                : 0;
        if (millis == 0) {
            throw wrong(text, "a time of 1ms or more, such as 500ms, 90s, 5m or 2h");
        }
        return Duration.ofMillis(millis);
    }

    private static long millisIn(@Nullable String unit) {
        return switch (Objects.requireNonNullElse(unit, "s")) {
            case "ms" -> 1;
            case "s" -> 1_000;
            case "h" -> 3_600_000;
            default -> 60_000;
        };
    }

    public static double precision(String text) {
        Matcher share = SHARE.matcher(text);
        double value = share.matches()
                ? new BigDecimal(share.group(1))
                        .movePointLeft(share.group(2) == null ? 0 : 2)
                        .doubleValue()
                : 0;
        if (value <= 0 || value >= 1) {
            throw wrong(text, "a share above 0 and below 100%, such as 1% or 0.01");
        }
        return value;
    }

    public static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw wrong(text, "a whole number of up to 18 digits");
        }
    }

    public static int threads(String text) {
        if (!text.matches("[1-9][0-9]{0,8}")) {
            throw wrong(text, "a whole number of 1 or more");
        }
        return Integer.parseInt(text);
    }

    private static IllegalArgumentException wrong(String text, String expected) {
        return new IllegalArgumentException("'" + text + "' is not " + expected);
    }
}
