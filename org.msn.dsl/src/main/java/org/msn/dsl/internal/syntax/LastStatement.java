package org.msn.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The statement in which some tokens end, in a block of its own if it needs one, and without the middle of its lists
 * and sums. What may follow it is just what may follow in the whole text, and it is quick to parse however long that
 * is.
 */
final class LastStatement {
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/");
    private static final Set<String> OPENING = Set.of("(", "{", "[");
    private static final Set<String> CLOSING = Set.of(")", "}", "]");
    private static final Set<String> SEPARATORS = Set.of(":", "..", "->");
    private static final Set<String> WITHIN_A_ROW = Set.of(":", "->", "rest");

    private final List<Token> kept = new ArrayList<>();
    private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level()));
    private int attribute = -1;

    /** Where the last comma and the last operator within one pair of brackets stand among the tokens that are kept. */
    private static final class Level {
        int comma = -1;
        int operator = -1;

        /** A place needs both its numbers. */
        boolean isPair;
    }

    private LastStatement() {}

    /** The tokens before an index must be the start of a valid text. */
    static String before(List<Token> tokens, int end) {
        int start = Math.max(0, end - 1);
        while (start > 0 && !Keywords.startsStatement(tokens.get(start))) {
            start--;
        }
        String first = start < end ? tokens.get(start).text() : "";
        String block = Keywords.MEMBERS.contains(first)
                ? "network n { "
                : Keywords.CLAUSES.contains(first) ? "analysis a on n { " : "";
        LastStatement statement = new LastStatement();
        tokens.subList(start, end).forEach(statement::add);
        return statement.kept.stream().map(token -> token.text() + " ").collect(Collectors.joining("", block, ""));
    }

    private void add(Token token) {
        Level level = levels.element();
        if (OPENING.contains(token.text())) {
            levels.push(new Level());
            levels.element().isPair = followsAt();
        } else if (CLOSING.contains(token.text()) && levels.size() > 1) {
            dropFrom(level.comma < 0 || level.isPair ? level.operator : level.comma);
            levels.pop();
        } else if (token.is(",")) {
            level.comma = dropFrom(level.comma);
            level.operator = -1;
        } else if (joinsOperands(token)) {
            level.operator = dropFrom(level.operator);
        } else if (SEPARATORS.contains(token.text()) || token.kind() == Token.Kind.KEYWORD) {
            startPart(token, level);
        }
        kept.add(token);
    }

    private void startPart(Token token, Level level) {
        attribute = Keywords.startsAttribute(token) ? dropFrom(attribute) : attribute;
        level.comma = WITHIN_A_ROW.contains(token.text()) ? level.comma : -1;
        level.operator = -1;
    }

    private boolean followsAt() {
        return !kept.isEmpty()
                && kept.get(kept.size() - 1).is("at")
                && Keywords.startsAttribute(kept.get(kept.size() - 1));
    }

    private boolean joinsOperands(Token token) {
        return OPERATORS.contains(token.text())
                && !kept.isEmpty()
                && kept.get(kept.size() - 1).endsOperand();
    }

    /** Returns where the next token will stand. */
    private int dropFrom(int index) {
        if (index >= 0 && index < kept.size()) {
            kept.subList(index, kept.size()).clear();
        }
        return kept.size();
    }
}
