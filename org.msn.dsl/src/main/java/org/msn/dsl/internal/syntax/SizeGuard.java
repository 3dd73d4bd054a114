package org.msn.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import org.msn.dsl.internal.Limits;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;

/** Refuses, from the tokens alone, a text that would keep the parser too long or overflow its stack. */
public final class SizeGuard {
    private final Deque<Depth> outer = new ArrayDeque<>();
    private Depth depth = new Depth(0, 0);
    private boolean afterOperand;
    private int arcs;

    /** The nesting just inside the innermost parenthesis, and with the signs and powers that are open there. */
    private record Depth(int base, int current) {}

    private SizeGuard() {}

    public static Optional<Finding> check(String text) {
        SizeGuard guard = new SizeGuard();
        for (Iterator<Token> tokens = Tokens.of(text).iterator(); tokens.hasNext(); ) {
            Token token = tokens.next();
            if (!token.isHidden()) {
                guard.follow(token);
            }
            if (guard.arcs > Limits.ARCS) {
                return Optional.of(Finding.of(token.span(), Message.TOO_MANY_ARCS, Limits.ARCS));
            }
            if (guard.depth.current() > Limits.NESTING) {
                return Optional.of(Finding.of(token.span(), Message.NESTED_TOO_DEEPLY, Limits.NESTING));
            }
        }
        return Optional.empty();
    }

    private void follow(Token token) {
        if (token.is("(")) {
            outer.push(depth);
            depth = new Depth(depth.current() + 1, depth.current() + 1);
        } else if (token.is(")") && !outer.isEmpty()) {
            depth = outer.pop();
        } else if (token.is("^") || (token.is("-") && !afterOperand)) {
            depth = new Depth(depth.base(), depth.current() + 1);
        } else if (token.kind() == Token.Kind.KEYWORD) {
            arcs += token.is("arc") ? 1 : 0;
            outer.clear();
            depth = new Depth(0, 0);
        } else if (token.kind() == Token.Kind.SYMBOL && !token.is("%")) {
            depth = new Depth(depth.base(), depth.base());
        }
        afterOperand = token.endsOperand();
    }
}
