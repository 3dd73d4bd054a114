package org.msn.dsl.internal.problems;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something wrong with a span of one file, and the ways to mend it. */
public record Finding(Message kind, String text, Span span, List<Fix> fixes) {
    public static Finding of(Span span, Message kind, Object... arguments) {
        return new Finding(kind, kind.format(arguments), span, List.of());
    }

    public Finding withFix(Fix fix) {
        return new Finding(
                kind, text, span, Stream.concat(fixes.stream(), Stream.of(fix)).toList());
    }

    /** Adds the fix that puts other text in the place of the span. */
    public Finding fixedBy(String replacement) {
        return withFix(Fix.replace(span, replacement));
    }

    public Finding fixedBy(Optional<String> replacement) {
        return replacement.map(this::fixedBy).orElse(this);
    }
}
