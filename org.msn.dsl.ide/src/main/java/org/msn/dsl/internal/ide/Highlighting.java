package org.msn.dsl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;
import org.msn.dsl.internal.values.Builtin;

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
        List<Token> tokens = Tokens.of(text)
                .filter(token -> token.kind() != Token.Kind.SPACE)
                .toList();
        List<Run> runs = new ArrayList<>();
        boolean inReport = false;
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.KEYWORD) {
                inReport = token.is("report");
            }
            boolean builtin = inReport
                    ? ReportWords.ALL.contains(token.text())
                    : BUILTINS.contains(token.text()) && tokens.get(i + 1).is("(");
            style(token, builtin).ifPresent(style -> runs.add(new Run(token.span(), style)));
        }
        return runs;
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
