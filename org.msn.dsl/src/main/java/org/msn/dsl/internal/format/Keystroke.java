package org.msn.dsl.internal.format;

import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;

/**
 * What a key does to a text: new lines are indented, and a brace closes itself and is typed over. Both are done only
 * while the braces balance, so whoever types each brace gets each once.
 *
 * @param caret where the caret is after the edit
 */
public record Keystroke(Edit edit, int caret) {
    /** Amends the edit that a key would make in a plain editor. */
    public static Keystroke of(String text, Edit typed) {
        return switch (typed.text()) {
            case "\n", "\r", "\r\n" -> newLine(text, typed);
            case "{" -> open(text, typed);
            case "}" -> close(text, typed);
            case "" -> delete(text, typed);
            default -> plain(typed);
        };
    }

    private static Keystroke plain(Edit edit) {
        return new Keystroke(edit, edit.span().offset() + edit.text().length());
    }

    private static Keystroke newLine(String text, Edit typed) {
        Span span = typed.span();
        String before = text.substring(lineStart(text, span.offset()), span.offset());
        String inner = typed.text() + Typing.indentAfter(before);
        String outer = typed.text() + Typing.indentOf(before);
        boolean opensBlock = !inner.equals(outer) && text.startsWith("}", span.end());
        return new Keystroke(new Edit(span, opensBlock ? inner + outer : inner), span.offset() + inner.length());
    }

    private static Keystroke open(String text, Edit typed) {
        Span span = typed.span();
        int next = skipSpace(text, span.end());
        boolean nothingFollows =
                next == text.length() || text.charAt(next) == '}' || lineStart(text, next) > span.end();
        Braces braces = Braces.around(text, span);
        return nothingFollows && braces.balanced() && braces.inCode()
                ? new Keystroke(new Edit(span, "{}"), span.offset() + 1)
                : plain(typed);
    }

    private static Keystroke close(String text, Edit typed) {
        Span span = typed.span();
        Braces braces = Braces.around(text, span);
        if (!braces.inCode()) {
            return plain(typed);
        }
        int next = skipSpace(text, span.end());
        int end = braces.balanced() && text.startsWith("}", next) ? next + 1 : span.end();
        int lineStart = lineStart(text, span.offset());
        if (!text.substring(lineStart, span.offset()).isBlank()) {
            return plain(new Edit(Span.between(span.offset(), end), "}"));
        }
        String indent = braces.opening().stream()
                .mapToObj(opening -> Typing.indentOf(text.substring(lineStart(text, opening), opening)))
                .findFirst()
                .orElse("");
        return plain(new Edit(Span.between(lineStart, end), indent + "}"));
    }

    /** An opening brace takes along the closing one that it has just brought. */
    private static Keystroke delete(String text, Edit typed) {
        Span pair = new Span(typed.span().offset(), 2);
        if (typed.span().length() != 1 || !text.startsWith("{}", pair.offset())) {
            return plain(typed);
        }
        Braces braces = Braces.around(text, pair);
        return plain(braces.balanced() && braces.inCode() ? new Edit(pair, "") : typed);
    }

    private static int lineStart(String text, int offset) {
        int start = offset;
        while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            start--;
        }
        return start;
    }

    private static int skipSpace(String text, int offset) {
        int next = offset;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next;
    }
}
