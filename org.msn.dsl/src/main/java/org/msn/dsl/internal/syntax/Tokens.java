package org.msn.dsl.internal.syntax;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.parser.antlr.internal.InternalMsnLexer;

/** Splits a text with the grammar's own lexer. */
public final class Tokens {
    private Tokens() {}

    /** All the tokens, comments and white space too, made as they are needed. The last is the end of the text. */
    public static Stream<Token> of(String text) {
        return Streams.stream(TokenAutomaton.ofLanguage().classify(lex(text)));
    }

    /** The same for the rest of a text, from the start of a token. Offsets count from there. */
    public static TokenReader resume(String rest, GrammarState state) {
        return TokenAutomaton.ofLanguage().classify(lex(rest), state);
    }

    /** The tokens as the lexer gives them, for which every keyword is one wherever it stands. */
    static Iterator<Token> lex(String text) {
        InternalMsnLexer lexer = new InternalMsnLexer(new ANTLRStringStream(text));
        return new AbstractIterator<>() {
            private boolean ended;

            @Override
            protected @Nullable Token computeNext() {
                if (ended) {
                    return endOfData();
                }
                CommonToken token = (CommonToken) lexer.nextToken();
                ended = token.getType() == CommonToken.EOF;
                return ended ? new Token(Token.Kind.END, "", text.length()) : convert(token, text);
            }
        };
    }

    /** The tokens that the parser sees, but with the two halves of a number such as 0.95 as one. */
    public static List<Token> visible(String text) {
        return withComments(text).stream().filter(token -> !token.isHidden()).toList();
    }

    /** The {@link #visible} tokens and the comments. */
    public static List<Token> withComments(String text) {
        List<Token> tokens = new ArrayList<>();
        of(text).filter(token -> token.kind() != Token.Kind.SPACE).forEach(token -> {
            int last = tokens.size() - 1;
            if (last >= 0 && isFractionOf(tokens.get(last), token)) {
                tokens.set(
                        last,
                        new Token(
                                Token.Kind.NUMBER,
                                tokens.get(last).text() + token.text(),
                                tokens.get(last).offset()));
            } else {
                tokens.add(token);
            }
        });
        return tokens;
    }

    private static boolean isFractionOf(Token whole, Token next) {
        return next.kind() == Token.Kind.NUMBER
                && next.text().startsWith(".")
                && whole.touches(next)
                && whole.text().matches("[0-9]+");
    }

    private static Token convert(CommonToken token, String source) {
        String text = source.substring(token.getStartIndex(), Math.min(token.getStopIndex() + 1, source.length()));
        Token.Kind kind =
                switch (token.getType()) {
                    case InternalMsnLexer.RULE_ID -> Token.Kind.NAME;
                    case InternalMsnLexer.RULE_STRING -> Token.Kind.QUOTED;
                    case InternalMsnLexer.RULE_INT, InternalMsnLexer.RULE_FRACTION, InternalMsnLexer.RULE_SCIENTIFIC ->
                        Token.Kind.NUMBER;
                    case InternalMsnLexer.RULE_ML_COMMENT, InternalMsnLexer.RULE_SL_COMMENT -> Token.Kind.COMMENT;
                    case InternalMsnLexer.RULE_WS -> Token.Kind.SPACE;
                    case InternalMsnLexer.RULE_ANY_OTHER, CommonToken.INVALID_TOKEN_TYPE -> Token.Kind.STRAY;
                    default -> Character.isLetter(text.charAt(0)) ? Token.Kind.KEYWORD : Token.Kind.SYMBOL;
                };
        return new Token(kind, text, token.getStartIndex());
    }
}
