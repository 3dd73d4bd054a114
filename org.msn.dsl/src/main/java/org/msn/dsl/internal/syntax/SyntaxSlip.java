package org.msn.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Fix;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.source.SourceText;

/** Puts one syntax error into words. It tries the slips that people are known to make, and then the general case. */
final class SyntaxSlip {
    private static final int LONGEST_QUOTE = 40;

    private final SourceText source;
    private final List<Token> tokens;
    private final int index;
    private final Token found;
    private final Expectation expected;

    SyntaxSlip(SourceText source, List<Token> tokens, int index, Expectation expected) {
        this.source = source;
        this.tokens = tokens;
        this.index = index;
        this.found = tokens.get(index);
        this.expected = expected;
    }

    Finding explain() {
        return unclosed()
                .or(() -> Lookalikes.at(source.text(), found, expected))
                .or(this::decimalComma)
                .or(this::bareDeterioration)
                .or(this::keywordAsName)
                .or(this::misspeltKeyword)
                .or(this::missingBrace)
                .or(this::strayCharacter)
                .orElseGet(this::somethingElse);
    }

    private Token token(int at) {
        return at < 0 ? new Token(Token.Kind.END, "", 0) : tokens.get(Math.min(at, tokens.size() - 1));
    }

    private boolean startsLine() {
        return index == 0 || source.line(token(index - 1).offset()) < source.line(found.offset());
    }

    private Optional<Finding> unclosed() {
        if (found.kind() == Token.Kind.STRAY && found.text().startsWith("\"")) {
            return Optional.of(Finding.of(new Span(found.offset(), 1), Message.UNCLOSED_QUOTE));
        }
        return Stream.of(found, token(index - 1))
                .filter(token -> source.text().startsWith("/*", token.offset()) && !token.is(""))
                .findFirst()
                .map(token -> Finding.of(new Span(token.offset(), 2), Message.UNCLOSED_COMMENT));
    }

    /** The parser stumbles at the comma itself or, in a table, just after the digits that it took for a capacity. */
    private Optional<Finding> decimalComma() {
        int before = token(index - 1).is("%") ? index - 3 : index - 2;
        return IntStream.of(index, before)
                .filter(comma -> comma == index ? !expected.allows(",") : expected.allows(":"))
                .mapToObj(comma -> DecimalComma.of(token(comma - 1), token(comma), token(comma + 1)))
                .flatMap(Optional::stream)
                .findFirst()
                .map(comma -> withFixForTheRest(comma.finding()));
    }

    /** Whoever types one comma in a table has typed them all. */
    private Finding withFixForTheRest(Finding finding) {
        List<Edit> points = new ArrayList<>();
        for (int at = index - 4;
                !token(at).is("}") && at < tokens.size() && (at <= index || !Keywords.startsStatement(token(at)));
                at++) {
            if (token(at).is(":") && !token(at + 4).is(":")) {
                DecimalComma.of(token(at + 1), token(at + 2), token(at + 3))
                        .ifPresent(comma ->
                                points.addAll(comma.finding().fixes().get(0).edits()));
            }
        }
        return points.size() > 1
                ? finding.withFix(new Fix("Change all decimal commas of the table to points", points))
                : finding;
    }

    private Optional<Finding> bareDeterioration() {
        if (!expected.allows("keeps") || found.kind() != Token.Kind.NUMBER) {
            return Optional.empty();
        }
        Span share = Span.between(found.offset(), (token(index + 1).is("%") ? token(index + 1) : found).end());
        return Optional.of(Finding.of(share, Message.KEEPS_OR_LOSES, source.text(share))
                .fixedBy("keeps " + source.text(share))
                .fixedBy("loses " + source.text(share)));
    }

    private Optional<Finding> keywordAsName() {
        boolean nameDue = expected.name() && !expected.number() && !expected.allows("normalized");
        boolean newStatement = startsLine() && Keywords.startsStatement(found);
        return found.kind() == Token.Kind.KEYWORD && nameDue && !newStatement
                ? Optional.of(Finding.of(found.span(), Message.KEYWORD_AS_NAME, found.text())
                        .fixedBy(Names.write(found.text(), false)))
                : Optional.empty();
    }

    private Optional<Finding> misspeltKeyword() {
        if (found.kind() != Token.Kind.NAME) {
            return Optional.empty();
        }
        return Spelling.nearest(found.text(), expected.keywords())
                .map(keyword -> Finding.of(found.span(), Message.MISSPELT_KEYWORD, found.text(), keyword)
                        .fixedBy(keyword));
    }

    private Optional<Finding> missingBrace() {
        boolean inTable = expected.allows("}") && !expected.allows("arc") && !expected.allows("demand");
        boolean outside = found.kind() == Token.Kind.END
                || Keywords.DECLARATIONS.contains(found.text())
                || (inTable && Keywords.startsStatement(found));
        return expected.allows("}") && outside
                ? Optional.of(Finding.of(token(index - 1).span(), Message.MISSING_BRACE, describe(found)))
                : Optional.empty();
    }

    private Optional<Finding> strayCharacter() {
        if (found.kind() != Token.Kind.STRAY || Character.isDigit(found.text().charAt(0))) {
            return Optional.empty();
        }
        int character = source.text().codePointAt(found.offset());
        return Optional.of(Finding.of(
                new Span(found.offset(), Character.charCount(character)),
                Message.STRAY_CHARACTER,
                Names.describe(character)));
    }

    private Finding somethingElse() {
        boolean cutShort =
                found.kind() == Token.Kind.END || (startsLine() && (Keywords.startsStatement(found) || found.is("}")));
        boolean statementDue = expected.allows("arc") || expected.allows("demand") || expected.allows("network");
        if (index > 0 && cutShort && !statementDue) {
            return Finding.of(
                    token(index - 1).span(), Message.EXPECTED_AFTER, expected.inWords(), describe(token(index - 1)));
        }
        return Finding.of(found.span(), Message.EXPECTED, expected.inWords(), describe(found));
    }

    private static String describe(Token token) {
        if (token.kind() == Token.Kind.END) {
            return "the end of the file";
        }
        return "'"
                + (token.text().length() > LONGEST_QUOTE
                        ? token.text().substring(0, LONGEST_QUOTE) + "..."
                        : token.text())
                + "'";
    }
}
