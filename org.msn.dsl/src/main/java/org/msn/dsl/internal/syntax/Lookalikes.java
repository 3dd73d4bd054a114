package org.msn.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;

/** Symbols that word processors, papers and other languages put in the place of ours. */
final class Lookalikes {
    private static final String DASH = "[-\u2010-\u2015\u2212]";

    /** How far back from the token that the parser rejects a symbol can start. */
    private static final int REACH = 2;

    private static final List<Lookalike> ALL = List.of(
            new Lookalike("<" + DASH + "+>|<=>|[\u2194\u21D4\u27F7\u21C4\u21C6]", "--", true),
            new Lookalike("(" + DASH + "|=)+ ?>|[>\u2192\u21D2\u27F6\u2794\u279C]", "->", true),
            new Lookalike(DASH + "+", "--", true),
            new Lookalike("[\u2265\u2A7E]|=>|>(?!=)", ">=", true),
            new Lookalike("\u2026|\\.\\.\\.", "..", false),
            new Lookalike("[\u2010-\u2015\u2212]", "-", false),
            new Lookalike("[\u00D7\u00B7\u22C5]", "*", false),
            new Lookalike("\\*\\*", "^", false),
            new Lookalike("\u00F7", "/", false),
            new Lookalike("#", "//", false));

    private static final Pattern OTHER_QUOTES =
            Pattern.compile("[\\p{Pi}\\p{Pf}\u201E\u201A']([^\\r\\n]*?)[\\p{Pi}\\p{Pf}'\"]");

    private record Lookalike(Pattern typed, String meant, boolean onlyWhereExpected) {
        Lookalike(String typed, String meant, boolean onlyWhereExpected) {
            this(Pattern.compile(typed), meant, onlyWhereExpected);
        }
    }

    private Lookalikes() {}

    static Optional<Finding> at(String text, Token found, Expectation expected) {
        Matcher quoted = OTHER_QUOTES.matcher(text).region(found.offset(), text.length());
        if (quoted.lookingAt()) {
            return Optional.of(Finding.of(
                            Span.between(quoted.start(), quoted.end()),
                            Message.WRONG_SYMBOL,
                            quoted.group(),
                            "\"" + quoted.group(1) + "\"")
                    .fixedBy("\"" + quoted.group(1) + "\""));
        }
        for (Lookalike lookalike : ALL) {
            Matcher symbol = lookalike.typed().matcher(text);
            for (int start = Math.max(0, found.offset() - REACH); start <= found.offset(); start++) {
                boolean fits = !lookalike.onlyWhereExpected()
                        || expected.allows(lookalike.meant())
                        || (start < found.offset() && text.startsWith("--", start));
                boolean typed = symbol.region(start, Math.min(text.length(), found.end() + 2 * REACH))
                                .lookingAt()
                        && symbol.end() > found.offset()
                        && !symbol.group().equals(lookalike.meant());
                if (fits && typed) {
                    return Optional.of(Finding.of(
                                    Span.between(start, symbol.end()),
                                    Message.WRONG_SYMBOL,
                                    "'" + symbol.group() + "'",
                                    "'" + lookalike.meant() + "'")
                            .fixedBy(lookalike.meant()));
                }
            }
        }
        return Optional.empty();
    }
}
