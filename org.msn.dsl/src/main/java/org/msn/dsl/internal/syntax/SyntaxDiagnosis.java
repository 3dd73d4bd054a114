package org.msn.dsl.internal.syntax;

import com.google.inject.Inject;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.source.SyntaxChecker;

/**
 * Finds the first token that cannot belong to a model, and asks the parser what could have stood there. Only that one
 * error is reported: what the parser makes of the text after it is guesswork, and would be a cascade.
 */
public class SyntaxDiagnosis implements SyntaxChecker {
    @Inject
    private IParser parser;

    @Inject
    private IGrammarAccess grammar;

    @Override
    public Optional<Finding> refusal(String text) {
        return SizeGuard.check(text);
    }

    @Override
    public List<Finding> explain(SourceText source, IParseResult result) {
        OptionalInt reported = SyntaxErrorOffsets.first(result);
        if (reported.isEmpty()) {
            return List.of();
        }
        List<Token> tokens = Tokens.visible(source.text());
        int last = tokens.size() - 1;
        int culprit = 0;
        while (culprit < last
                && tokens.get(culprit).end() <= reported.getAsInt()
                && tokens.get(culprit).kind() != Token.Kind.STRAY) {
            culprit++;
        }
        // The parser looks ahead, and so may blame a token before the one that is wrong.
        while (culprit < last
                && isViablePrefix(LastStatement.before(tokens, culprit)
                        + tokens.get(culprit).text())) {
            culprit++;
        }
        ExpectedTokens expected = expectation(LastStatement.before(tokens, culprit));
        return List.of(new SyntaxErrorExplainer(
                        new SyntaxErrorContext(source, tokens, culprit, expected, this::isViablePrefix))
                .explain());
    }

    private ExpectedTokens expectation(String before) {
        boolean name = isViablePrefix(before + "name");
        return new ExpectedTokens(
                name,
                isViablePrefix(before + "1e0"),
                isViablePrefix(before + "\"text\""),
                GrammarUtil.getAllKeywords(grammar.getGrammar()).stream()
                        // Where a name is due, a contextual keyword would pass as that.
                        .filter(spelling -> !(name && Keywords.isContextual(spelling) && isNameAfter(before, spelling)))
                        .filter(spelling -> isViablePrefix(before + spelling))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    private static boolean isNameAfter(String before, String word) {
        return Tokens.of(before + word)
                .anyMatch(token -> token.offset() == before.length() && token.kind() == Token.Kind.NAME);
    }

    private boolean isViablePrefix(String text) {
        int error =
                SyntaxErrorOffsets.first(parser.parse(new StringReader(text))).orElse(SyntaxErrorOffsets.END_OF_TEXT);
        return error == SyntaxErrorOffsets.END_OF_TEXT;
    }
}
