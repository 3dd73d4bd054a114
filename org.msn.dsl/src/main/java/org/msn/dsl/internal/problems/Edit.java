package org.msn.dsl.internal.problems;

import java.util.Comparator;
import java.util.List;

/** New text for a span. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, 0), text);
    }

    /** Puts edits that do not overlap into the order in which none moves the text of another. */
    public static List<Edit> lastFirst(List<Edit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(edit -> -edit.span().offset()))
                .toList();
    }

    public static String apply(List<Edit> edits, String text) {
        StringBuilder result = new StringBuilder(text);
        lastFirst(edits)
                .forEach(
                        edit -> result.replace(edit.span().offset(), edit.span().end(), edit.text()));
        return result.toString();
    }
}
