package org.msn.dsl.internal.source;

import java.io.IOException;
import java.util.List;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;

/** A file cannot be read as a model at all. */
public final class SourceException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Message kind;

    SourceException(Message kind, Object... arguments) {
        super(kind.format(arguments));
        this.kind = kind;
    }

    /** This failure, reported at the place that asked for the file. */
    public Finding at(Span span) {
        return new Finding(kind, String.valueOf(getMessage()), span, List.of());
    }
}
