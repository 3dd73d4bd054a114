package org.msn.importer.internal.columns;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the titles of columns, whatever their letter case, accents, punctuation and units. */
public final class ColumnTitles {
    private static final int LONGEST = 200;
    private static final String NODE = "(node|vertex|site|bus|city|point|endpoint|station|junction|zone|knoten)";
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]((?:[^()\\[\\]]|\\([^()\\[\\]]*\\))*)[)\\]]");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern WORD_START =
            Pattern.compile("^(?=..)|(?<=[\\s\\h_,:])|(?=[/%])|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern UNIT_WORD = Pattern.compile(
            "(?i)(?<!\\p{L})(seconds|minutes|hours|hrs|days|weeks|months|years|ppm|percent|per.lane)(?!\\p{Ll})");
    private static final Map<String, String> PERIODS = Map.of(
            "annual", "year", "yearly", "year", "afr", "year", "monthly", "month", "daily", "day", "hourly", "hour");

    private ColumnTitles() {}

    public static String end(String words) {
        return NODE + "?(" + words + ")" + NODE + "?(id|name|no|number|label)?";
    }

    /** Titles such as A and B, which do not say which end is the start. */
    static String either(String letters) {
        return "(" + NODE + "|end)(" + letters + ")|(?!\\d)(" + letters + ")(" + NODE + "|end)?";
    }

    /** The letters and digits outside any brackets. */
    public static String key(String title) {
        return title.length() > LONGEST ? "" : folded(BRACKETS.matcher(title).replaceAll(""));
    }

    public static String folded(String text) {
        return NO_LETTER
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)
                        .toLowerCase(Locale.ROOT)
                        .replace('\u0131', 'i'))
                .replaceAll("");
    }

    /** Whether a title is some words, with nothing after them but a unit. */
    static boolean isMeasured(String title, Pattern words) {
        String key = key(title);
        return !key.isEmpty()
                && words.matcher(key).lookingAt()
                && (words.matcher(key).matches() || unitAfter(title, words).isPresent());
    }

    /** The unit that follows some words outside the brackets. The words take as much of the title as they can. */
    private static Optional<Unit> unitAfter(String title, Pattern words) {
        String bare = BRACKETS.matcher(title).replaceAll("");
        for (int end = bare.length(); end > 0; end--) {
            Optional<Unit> unit = words.matcher(folded(bare.substring(0, end))).matches()
                    ? suffix(bare.substring(end))
                    : Optional.empty();
            if (unit.isPresent()) {
                return unit;
            }
        }
        return Optional.empty();
    }

    /** A letter such as the A of "Rate A" is no unit. */
    private static Optional<Unit> suffix(String text) {
        String bare = CharMatcher.whitespace().or(CharMatcher.anyOf("_,:")).trimFrom(text);
        return Optional.of(Unit.of(bare)).filter(unit -> unit.isKnown() && !bare.matches("(?i)[agkt]|ans?|0?1"));
    }

    /** The unit that a title names in brackets or at its end. Brackets that hold no unit give an unknown one. */
    static Optional<Unit> unit(String title, Pattern words) {
        if (title.length() > LONGEST) {
            return Optional.empty();
        }
        List<Unit> bracketed = BRACKETS.matcher(title)
                .results()
                .map(found -> found.group(1).strip())
                .filter(text -> !text.matches("-?|1|column [0-9]+"))
                .map(Unit::of)
                .toList();
        Optional<Unit> ending = words.matcher(key(title)).matches() && !title.contains("%")
                ? Optional.empty()
                : unitAfter(title, words).or(() -> lastWords(title));
        // "Failures per km (1/yr)" spreads one unit over both places.
        if (ending.isPresent() && bracketed.size() == 1 && ending.get().text().matches("(?i)(per|/).*")) {
            return Optional.of(
                    Unit.of(bracketed.get(0).text() + " " + ending.get().text()));
        }
        Optional<Unit> named = bracketed.stream()
                .filter(Unit::isKnown)
                .findFirst()
                .or(() -> ending)
                .or(() -> bracketed.stream().findFirst());
        return withPeriod(title, named);
    }

    /** The longest end of a title that is a unit, or else a word such as that of "Days to repair". */
    private static Optional<Unit> lastWords(String title) {
        String bare = BRACKETS.matcher(title).replaceAll("");
        Optional<Unit> last = WORD_START
                .matcher(bare)
                .results()
                .flatMap(start -> suffix(bare.substring(start.start())).stream())
                .findFirst();
        Optional<Unit> word = UNIT_WORD.matcher(bare).results().findFirst().map(found -> Unit.of(found.group()));
        // "Hours down per year" has a part of its unit at each end.
        if (word.isPresent()
                && last.filter(unit -> unit.text().matches("(?i)(per|/).*") && unit.is(Unit.Kind.RATE))
                        .isPresent()) {
            return Optional.of(Unit.of(word.get().text() + " " + last.get().text()))
                    .filter(Unit::isKnown)
                    .or(() -> last);
        }
        return last.or(() -> word);
    }

    /** "Annual downtime (h)" is in hours a year. */
    private static Optional<Unit> withPeriod(String title, Optional<Unit> named) {
        String key = key(title);
        Optional<String> period = PERIODS.entrySet().stream()
                .filter(entry -> key.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        boolean isRate = key.matches(".*(rate|failures|faults|outages|afr).*");
        if (period.isEmpty()
                || !named.map(unit -> unit.is(Unit.Kind.TIME) || (isRate && unit.isPercent()))
                        .orElse(isRate)) {
            return named;
        }
        return Optional.of(Unit.of(named.map(Unit::text).orElse("1") + "/" + period.get()));
    }
}
