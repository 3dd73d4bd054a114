package org.msn.dsl.internal.syntax;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;

/**
 * The place of a syntax error, at which guesses at what was meant can be tried out.
 *
 * @param index that of the first token that cannot belong to a model
 * @param isViablePrefix tells whether a text is the start of a valid one
 */
record SyntaxErrorContext(
        SourceText source, List<Token> tokens, int index, ExpectedTokens expected, Predicate<String> isViablePrefix) {
    private static final int LONGEST_QUOTE = 40;

    /** How many characters before and after the error a pattern is looked for. */
    private static final int REACH = 80;

    Token found() {
        return tokens.get(index);
    }

    /** The token so many places after the one that was found. */
    Token token(int distance) {
        return index + distance < 0
                ? new Token(Token.Kind.END, "", 0)
                : tokens.get(Math.min(index + distance, tokens.size() - 1));
    }

    /** The last keyword before the token that was found, or nothing. */
    String lastKeyword() {
        return Lists.reverse(tokens.subList(0, index)).stream()
                .filter(token -> token.kind() == Token.Kind.KEYWORD)
                .map(Token::text)
                .findFirst()
                .orElse("");
    }

    /** Whether the text before the error could end a statement. */
    boolean isStatementDue() {
        return expected.allows("arc") || expected.allows("demand") || expected.allows("network");
    }

    boolean startsLine(int distance) {
        return index + distance <= 0
                || source.line(token(distance - 1).offset())
                        < source.line(token(distance).offset());
    }

    /** Whether, with other text in the place of a span, the parser gets past the error and so many tokens beyond. */
    boolean isRepairedBy(Span span, String replacement, int beyond) {
        int first = index;
        while (first > 0 && tokens.get(first).offset() > span.offset()) {
            first--;
        }
        int last = index;
        while (last < tokens.size() - 1 && tokens.get(last + 1).offset() < span.end()) {
            last++;
        }
        Token end = token(last + beyond - index);
        String before = LastStatement.before(tokens, first)
                + source.text(Span.between(Math.min(tokens.get(first).offset(), span.offset()), span.offset()));
        String text = before + replacement + source.text(Span.between(span.end(), Math.max(span.end(), end.end())));
        // Anything can go on at the end of a text, so there the statement must be whole.
        if (beyond > 0 && end.kind() == Token.Kind.END) {
            return isViablePrefix.test(text + "\n}") || isViablePrefix.test(text + "\nparam");
        }
        return isViablePrefix.test(text);
    }

    /** The matches of a pattern that overlap the token that was found. */
    Stream<MatchResult> matches(Pattern pattern) {
        int at = found().offset();
        return pattern.matcher(source.text())
                .region(Math.max(0, at - REACH), Math.min(source.text().length(), at + REACH))
                .useTransparentBounds(true)
                .results()
                .filter(match -> match.start() < found().end() && at < match.end() && !isHidden(match.start()));
    }

    /** Whether an offset before the error lies in no token, but in a comment. */
    private boolean isHidden(int offset) {
        int distance = 0;
        while (token(distance).offset() > offset) {
            distance--;
        }
        return offset >= token(distance).end();
    }

    static Span span(MatchResult match) {
        return Span.between(match.start(), match.end());
    }

    static String describe(Token token) {
        if (token.kind() == Token.Kind.END) {
            return "the end of the file";
        }
        return token.text().codePointCount(0, token.text().length()) == 1
                ? Names.describe(token.text().codePointAt(0)).replace("The ", "the ")
                : "'" + Ascii.truncate(token.text(), LONGEST_QUOTE, "...") + "'";
    }
}
