package org.msn.dsl.internal.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import org.msn.dsl.internal.problems.Span;

/**
 * The braces of a text, as seen from a span that is about to be replaced. A keystroke cannot wait for the lexer to read
 * the whole text, so this only skips comments and quotes.
 *
 * @param balanced whether as many close as open, outside the span
 * @param inCode whether the span starts outside comments and quotes
 * @param opening the offset of the innermost brace that is open there
 */
record Braces(boolean balanced, boolean inCode, OptionalInt opening) {
    static Braces around(String text, Span span) {
        Deque<Integer> open = new ArrayDeque<>();
        boolean inCode = true;
        int balance = 0;
        int at = 0;
        while (at < text.length()) {
            char character = text.charAt(at);
            int next = character == '/' || character == '"' ? skipLiteral(text, at) : at + 1;
            boolean before = at < span.offset();
            inCode &= !before || next <= span.offset();
            if (character == '{' || character == '}') {
                balance += !before && at < span.end() ? 0 : character == '{' ? 1 : -1;
                if (before && character == '{') {
                    open.push(at);
                } else if (before) {
                    open.poll();
                }
            }
            at = next;
        }
        return new Braces(balance == 0, inCode, open.isEmpty() ? OptionalInt.empty() : OptionalInt.of(open.element()));
    }

    /**
     * The offset after a comment or a quoted name, if one starts here. Where typing at its end would lengthen it, that
     * is one more.
     */
    private static int skipLiteral(String text, int start) {
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? text.length() + 1 : close + 2;
        }
        boolean quoted = text.charAt(start) == '"';
        if (!quoted && !text.startsWith("//", start)) {
            return start + 1;
        }
        String ends = quoted ? "\"\n\r" : "\n\r";
        int end = start + 1;
        while (end < text.length() && ends.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end + 1;
    }
}
