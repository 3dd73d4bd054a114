package org.msn.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;

/** Digits, a comma and digits with no space between, which may be one number as much of the world writes it. */
public record DecimalComma(String whole, String fraction, Span span, boolean isPercentage) {
    /** The tokens are given by their distance from the comma. */
    static Optional<DecimalComma> of(IntFunction<Token> tokens) {
        Token before = tokens.apply(-1);
        Token comma = tokens.apply(0);
        Token after = tokens.apply(1);
        boolean glued = comma.is(",") && before.touches(comma) && comma.touches(after);
        return glued && before.text().matches("[0-9]+") && after.text().matches("[0-9]+([eE].*)?")
                ? Optional.of(new DecimalComma(
                        before.text(),
                        after.text(),
                        Span.between(before.offset(), after.end()),
                        tokens.apply(2).is("%")))
                : Optional.empty();
    }

    /** All those in the text of an object. */
    public static List<DecimalComma> in(EObject object) {
        Span span = Span.of(object);
        List<Token> tokens = Tokens.visible(MsnResource.of(object).source().text(span)).stream()
                .map(token -> new Token(token.kind(), token.text(), span.offset() + token.offset()))
                .toList();
        return IntStream.range(1, tokens.size() - 2)
                .mapToObj(comma -> of(distance -> tokens.get(comma + distance)))
                .flatMap(Optional::stream)
                .toList();
    }

    public String withPoint() {
        return whole + "." + fraction;
    }

    public Finding finding() {
        if (isPercentage || !(whole + "," + fraction).matches("[1-9][0-9]{0,2},[0-9]{3}")) {
            return Finding.of(span, Message.DECIMAL_COMMA, withPoint()).fixedBy(withPoint());
        }
        Finding either = Finding.of(span, Message.DECIMAL_OR_THOUSANDS, withPoint(), whole + fraction);
        return fraction.endsWith("0")
                ? either.fixedBy(whole + fraction).fixedBy(withPoint())
                : either.fixedBy(withPoint()).fixedBy(whole + fraction);
    }
}
