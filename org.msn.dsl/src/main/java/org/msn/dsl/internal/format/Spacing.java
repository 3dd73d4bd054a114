package org.msn.dsl.internal.format;

import java.util.Set;
import org.msn.dsl.internal.syntax.Token;

/** Which tokens have a space between them. */
final class Spacing {
    private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ":", ")", "]", "%", "..");
    private static final Set<String> NO_SPACE_AFTER = Set.of("(", "[", "..");

    private Spacing() {}

    static boolean separates(Token beforeLeft, Token left, Token right) {
        if (left.kind() == Token.Kind.COMMENT || right.kind() == Token.Kind.COMMENT) {
            return true;
        }
        // Without the space, these would read as other tokens.
        if ((left.is("-") && right.is("-")) || (left.is("..") && right.text().startsWith("."))) {
            return true;
        }
        boolean sign = left.is("-") && !beforeLeft.endsOperand();
        boolean call = left.kind() == Token.Kind.NAME && right.is("(");
        return !(sign || call || NO_SPACE_BEFORE.contains(right.text()) || NO_SPACE_AFTER.contains(left.text()));
    }
}
