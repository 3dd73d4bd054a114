package org.msn.dsl.internal.problems;

import java.util.List;

/** A quick fix: edits to the very text in which its problem was found. */
public record Fix(String label, List<Edit> edits) {
    public static Fix replace(Span span, String text) {
        return new Fix("Change to " + (text.startsWith("\"") ? text : "'" + text + "'"), List.of(new Edit(span, text)));
    }
}
