package org.msn.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;

/** Digits, a comma and digits with no space between, which may be one number as much of the world writes it. */
public record DecimalComma(String whole, String fraction, Span span) {
    static Optional<DecimalComma> of(Token before, Token comma, Token after) {
        boolean glued = comma.is(",") && before.touches(comma) && comma.touches(after);
        return glued && before.text().matches("[0-9]+") && after.text().matches("[0-9]+([eE].*)?")
                ? Optional.of(new DecimalComma(before.text(), after.text(), Span.between(before.offset(), after.end())))
                : Optional.empty();
    }

    /** All those in the text of an object. */
    public static List<DecimalComma> in(EObject object) {
        Span span = Span.of(object);
        List<Token> tokens = Tokens.visible(MsnResource.of(object).source().text(span)).stream()
                .map(token -> new Token(token.kind(), token.text(), span.offset() + token.offset()))
                .toList();
        return IntStream.range(1, tokens.size() - 1)
                .mapToObj(comma -> of(tokens.get(comma - 1), tokens.get(comma), tokens.get(comma + 1)))
                .flatMap(Optional::stream)
                .toList();
    }

    public Finding finding() {
        return Finding.of(span, Message.DECIMAL_COMMA, whole + "." + fraction).fixedBy(whole + "." + fraction);
    }
}
