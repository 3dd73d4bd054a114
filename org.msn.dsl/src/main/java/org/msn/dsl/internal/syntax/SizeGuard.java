package org.msn.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.engine.Distribution;
import org.msn.engine.RandomParams;

/** Refuses, from the tokens alone, a text that would keep the parser too long, overflow its stack or fill the heap. */
public final class SizeGuard {
    /** The least that a token takes in the syntax tree and the model, as measured on files of a few million. */
    private static final int BYTES_FOR_CODE = 200;

    private static final int BYTES_FOR_A_GAP = 70;

    private static final Set<String> TABLE_KEYWORDS = Set.of("capacity", "distribution", "normalized", "adds", "to");

    private final Deque<Depth> outer = new ArrayDeque<>();
    private Depth depth = new Depth(0, 0);
    private boolean afterOperand;
    private int arcs;
    private int rows;
    private boolean inRandom;
    private int sweepValues;
    private String keyword = "";
    private Span sweep = new Span(0, 0);
    private long bytes;

    /** The nesting just inside the innermost parenthesis, and with the signs and powers that are open there. */
    private record Depth(int base, int current) {}

    private SizeGuard() {}

    public static Optional<Finding> check(String text) {
        return check(text, Runtime.getRuntime().maxMemory());
    }

    /** The same for a heap of so many bytes. */
    public static Optional<Finding> check(String text, long heap) {
        SizeGuard guard = new SizeGuard();
        Span lastThatFits = new Span(0, 0);
        for (Iterator<Token> tokens = Tokens.of(text).iterator(); tokens.hasNext(); ) {
            Token token = tokens.next();
            guard.bytes += token.isHidden() ? BYTES_FOR_A_GAP : BYTES_FOR_CODE;
            if (!token.isHidden()) {
                guard.follow(token);
                guard.count(token);
                Optional<Finding> refusal = guard.refusal(token);
                if (refusal.isPresent()) {
                    return refusal;
                }
                lastThatFits = guard.bytes > heap ? lastThatFits : token.span();
            }
        }
        return guard.bytes > heap
                ? Optional.of(
                        Finding.of(lastThatFits, Message.HEAP_TOO_SMALL, heap >> 20, 1 + ((2 * guard.bytes) >> 30)))
                : Optional.empty();
    }

    private Optional<Finding> refusal(Token token) {
        if (arcs > InputLimits.ARCS) {
            return Optional.of(Finding.of(token.span(), Message.TOO_MANY_ARCS, InputLimits.ARCS));
        }
        if (depth.current() > InputLimits.NESTING) {
            return Optional.of(Finding.of(token.span(), Message.NESTED_TOO_DEEPLY, InputLimits.NESTING));
        }
        if (inRandom && rows > RandomParams.MAX_ROWS) {
            return Optional.of(Finding.of(token.span(), Message.TOO_MANY_ROWS, RandomParams.MAX_ROWS));
        }
        // One row may be that of the capacity 0.
        if (!inRandom && rows > Distribution.MAX_LEVELS + 1) {
            return Optional.of(Finding.of(token.span(), Message.TOO_MANY_LEVELS, Distribution.MAX_LEVELS));
        }
        return sweepValues > InputLimits.SWEEP_POINTS
                ? Optional.of(Finding.of(sweep, Message.TOO_MANY_POINTS, InputLimits.SWEEP_POINTS))
                : Optional.empty();
    }

    private void count(Token token) {
        if (token.kind() == Token.Kind.KEYWORD && !token.is("rest")) {
            keyword = token.text();
            inRandom = token.is("random") || (inRandom && token.is("normalized"));
            sweep = token.is("sweep") ? token.span() : sweep;
            arcs += token.is("arc") ? 1 : 0;
            rows = 0;
            sweepValues = 1;
        } else if (token.is(":") && (inRandom || TABLE_KEYWORDS.contains(keyword))) {
            rows++;
        } else if (token.is(",") && outer.isEmpty() && keyword.equals("in")) {
            sweepValues++;
        }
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
            outer.clear();
            depth = new Depth(0, 0);
        } else if (token.kind() == Token.Kind.SYMBOL && !token.is("%")) {
            depth = new Depth(depth.base(), depth.base());
        }
        afterOperand = token.endsOperand();
    }
}
