package org.msn.dsl.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.msn.engine.Interval;
import org.msn.engine.Probability;
import org.msn.engine.Result;

/**
 * Writes probabilities for people. Rounding never makes a network look certain that is not, nor narrows an interval.
 */
public final class Figures {
    private static final int PLACES = 10;
    private static final int SIGNIFICANT_DIGITS = 6;
    private static final BigDecimal NEARLY_ONE = BigDecimal.ONE.subtract(BigDecimal.ONE.movePointLeft(PLACES));

    /** Below this, ten places would show too few digits. */
    private static final double SMALL = 1e-4;

    private Figures() {}

    public static String reliability(Result result) {
        Probability reliability = result.reliability();
        boolean canFail = result.unreliability().upper() > 0;
        if (isOneSided(result)) {
            String least = decimal(reliability.lower(), canFail, RoundingMode.FLOOR);
            return caveat(result) + (least.startsWith(">") ? least : ">= " + least);
        }
        if (result.kind() == Result.Kind.ESTIMATE) {
            return estimatedReliability(result);
        }
        return isUnderflow(reliability) ? tooSmall() : decimal(reliability.value(), canFail, RoundingMode.HALF_EVEN);
    }

    public static String unreliability(Result result) {
        Probability unreliability = result.unreliability();
        if (isOneSided(result)) {
            return caveat(result) + "<= " + scientific(unreliability.upper(), RoundingMode.CEILING);
        }
        if (result.kind() == Result.Kind.ESTIMATE) {
            return String.format(Locale.ROOT, "~ %.2e", unreliability.value());
        }
        if (unreliability.value() == 1 && result.reliability().upper() == 0) {
            return "1";
        }
        return isUnderflow(unreliability) ? tooSmall() : scientific(unreliability.value(), RoundingMode.HALF_EVEN);
    }

    /** An unreliability of a report, with an exponent if it is exact, so that a column of them is easy to scan. */
    public static String unreliability(Probability figure) {
        if (isUnderflow(figure)) {
            return tooSmall();
        }
        return figure.lower() == figure.upper()
                ? scientific(figure.value(), RoundingMode.HALF_EVEN)
                : range(new Interval(figure.value(), figure.lower(), figure.upper()));
    }

    /**
     * The interval of the unreliability, which has the digits where a network is reliable; nothing for an exact result.
     */
    public static String interval(Result result) {
        return result.kind() == Result.Kind.EXACT ? "" : interval(result.unreliability());
    }

    public static String interval(Probability probability) {
        return scientific(probability.lower(), RoundingMode.FLOOR) + " to "
                + scientific(probability.upper(), RoundingMode.CEILING);
    }

    /** A probability of a report, which the engine keeps below 1 unless it is certain. */
    public static String probability(double value) {
        return decimal(value, value < 1, RoundingMode.HALF_EVEN);
    }

    /**
     * A figure of a report that is never negative: its ends, rounded outwards at the first digit that they leave in
     * doubt, or just the number if it is exact.
     */
    public static String range(Interval figure) {
        return range(figure, SIGNIFICANT_DIGITS, Figures::number);
    }

    /** The same for a probability, which may have a row of nines before its first digit of interest. */
    public static String probability(Interval figure) {
        return figure.lower() < figure.upper() && figure.lower() > NEARLY_ONE.doubleValue()
                ? "> " + NEARLY_ONE.toPlainString()
                : range(figure, PLACES, Figures::probability);
    }

    private static String range(Interval figure, int mostDigits, DoubleFunction<String> exact) {
        if (figure.lower() == figure.upper()) {
            return exact.apply(figure.value());
        }
        double width = figure.upper() - figure.lower();
        String lower = end(figure.lower(), width, mostDigits, RoundingMode.FLOOR);
        return Double.isInfinite(width)
                ? ">= " + lower
                : lower + " to " + end(figure.upper(), width, mostDigits, RoundingMode.CEILING);
    }

    private static String end(double value, double width, int mostDigits, RoundingMode rounding) {
        if (value == 0) {
            return "0";
        }
        double known = Math.floor(Math.log10(value)) - Math.floor(Math.log10(width / 2)) + 1;
        int digits = (int) Math.max(2, Math.min(mostDigits, known));
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, rounding));
        return value >= SMALL && value < 1e6
                ? rounded.stripTrailingZeros().toPlainString()
                : String.format(Locale.ROOT, "%." + (digits - 1) + "e", rounded);
    }

    /** Tells whether the reliability of a result would read as nothing but a row of nines. */
    public static boolean isAllNines(Result result) {
        return reliability(result).endsWith(NEARLY_ONE.toPlainString());
    }

    /** Tells whether a column of these reliabilities would show nothing but rows of nines, and perhaps some 1s. */
    public static boolean areAllNines(List<Interval> reliabilities) {
        return reliabilities.stream().allMatch(each -> probability(each).startsWith(">") || each.lower() == 1)
                && reliabilities.stream().anyMatch(each -> each.lower() < 1);
    }

    /** A probability that is known to be at least this, and so is rounded down. */
    public static String lowerBound(double value) {
        return scientific(value, RoundingMode.FLOOR);
    }

    public static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos() / 1000, 6);
    }

    /** Any other number of a report, to six digits. */
    public static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(SIGNIFICANT_DIGITS));
        boolean plain = Math.abs(value) >= SMALL && Math.abs(value) < 1e6;
        return plain ? rounded.stripTrailingZeros().toPlainString() : scientific(value, RoundingMode.HALF_EVEN);
    }

    /** Where no sample has failed, an estimate has nothing to show but the far end of its interval. */
    private static boolean isOneSided(Result result) {
        return result.kind() == Result.Kind.BOUNDS
                || (result.kind() == Result.Kind.ESTIMATE
                        && result.unreliability().lower() == 0);
    }

    private static String caveat(Result result) {
        return result.kind() == Result.Kind.ESTIMATE ? "probably " : "";
    }

    /** An estimate gets its places up to the first that its interval leaves in doubt. */
    private static String estimatedReliability(Result result) {
        Probability unreliability = result.unreliability();
        double width = unreliability.upper() - unreliability.lower();
        int places = (int) Math.max(1, Math.min(PLACES, Math.ceil(-Math.log10(width / 2))));
        BigDecimal value = BigDecimal.valueOf(result.reliability().value());
        while (places < PLACES && value.setScale(places, RoundingMode.HALF_EVEN).compareTo(BigDecimal.ONE) >= 0) {
            places++;
        }
        BigDecimal rounded = value.setScale(places, RoundingMode.HALF_EVEN);
        return rounded.compareTo(BigDecimal.ONE) < 0
                ? "~ " + rounded.toPlainString()
                : "probably > " + NEARLY_ONE.toPlainString();
    }

    private static boolean isUnderflow(Probability probability) {
        return probability.upper() > 0 && probability.upper() <= Probability.SMALLEST;
    }

    private static String tooSmall() {
        return "< 1e-300";
    }

    private static String decimal(double value, boolean belowOne, RoundingMode rounding) {
        if (value < SMALL) {
            return scientific(value, rounding);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(PLACES, rounding);
        if (rounded.compareTo(BigDecimal.ONE) < 0) {
            return rounded.toPlainString();
        }
        return belowOne ? "> " + NEARLY_ONE.toPlainString() : "1";
    }

    private static String scientific(double value, RoundingMode rounding) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(SIGNIFICANT_DIGITS, rounding));
        return value == 0 ? "0" : String.format(Locale.ROOT, "%." + (SIGNIFICANT_DIGITS - 1) + "e", rounded);
    }
}
