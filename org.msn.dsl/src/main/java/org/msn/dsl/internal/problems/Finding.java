package org.msn.dsl.internal.problems;

/** Something wrong with a span of one file. */
public record Finding(Message kind, String text, Span span) {
    public static Finding of(Span span, Message kind, Object... arguments) {
        return new Finding(kind, kind.format(arguments), span);
    }
}
