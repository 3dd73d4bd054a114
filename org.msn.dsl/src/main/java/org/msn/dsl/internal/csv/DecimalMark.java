package org.msn.dsl.internal.csv;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.msn.engine.Rational;

/** The two ways to write a number. Each has the other's mark, a space or an apostrophe between its thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 100;

    private final Pattern number;

    DecimalMark(char mark, char grouping) {
        number = Pattern.compile("(?<sign>[-+\u2212]?)(?=[.,]?[0-9])(?<whole>[0-9]*|[1-9][0-9]{0,2}(?:[" + grouping
                + "'\u2019\\h][0-9]{3})+)" + "(?:[" + mark
                + "](?<fraction>[0-9]*))?(?:[eE](?<exponent>[-+]?[0-9]{1,3}))?\\h*(?<percent>%)?");
    }

    static boolean isNumber(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    boolean reads(String cell) {
        return cell.length() <= LONGEST && number.matcher(cell).matches();
    }

    Optional<Rational> read(String cell) {
        Matcher parts = number.matcher(cell);
        if (cell.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
        BigInteger digits = new BigInteger(parts.group("sign").replace('\u2212', '-')
                + CharMatcher.inRange('0', '9').retainFrom(parts.group("whole"))
                + fraction);
        int exponent = Integer.parseInt(Objects.requireNonNullElse(parts.group("exponent"), "0"));
        return Optional.of(Rational.of(
                new BigDecimal(digits, fraction.length() - exponent + (parts.group("percent") == null ? 0 : 2))));
    }
}
