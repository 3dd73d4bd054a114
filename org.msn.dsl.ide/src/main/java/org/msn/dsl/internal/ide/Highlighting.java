package org.msn.dsl.internal.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.msn.dsl.internal.model.Builtin;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.syntax.Token;

/** Says which parts of a text get which colour. It needs only the tokens, so it is quick, and works on broken text. */
public final class Highlighting {
    /** The roles that have a colour of their own. */
    public enum Style {
        KEYWORD,
        BUILTIN,
        NUMBER,
        QUOTED,
        COMMENT
    }

    /** A run of text in one style. */
    public record Run(Span span, Style style) {}

    private static final Set<String> BUILTINS =
            Builtin.all().stream().map(Builtin::word).collect(Collectors.toUnmodifiableSet());

    private Highlighting() {}

    public static List<Run> of(String text) {
        HighlightedText highlighted = new HighlightedText();
        return highlighted.runs(highlighted.update(text));
    }

    /** Tells whether a token is part of a report clause. */
    static boolean isInReport(Token token, boolean previousWas) {
        return token.kind() == Token.Kind.KEYWORD ? token.is("report") : previousWas;
    }

    /** The style of a token, given the next one that is not white space. */
    static Optional<Style> style(Token token, Token next, boolean inReport) {
        return style(
                token,
                inReport ? ReportWords.ALL.contains(token.text()) : BUILTINS.contains(token.text()) && next.is("("));
    }

    private static Optional<Style> style(Token token, boolean builtin) {
        return Optional.ofNullable(
                switch (token.kind()) {
                    case KEYWORD -> Style.KEYWORD;
                    case NUMBER -> Style.NUMBER;
                    case QUOTED -> Style.QUOTED;
                    case COMMENT -> Style.COMMENT;
                    case NAME -> builtin ? Style.BUILTIN : null;
                    default -> token.is("%") ? Style.NUMBER : null;
                });
    }
}
