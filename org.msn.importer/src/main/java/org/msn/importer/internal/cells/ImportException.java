package org.msn.importer.internal.cells;

import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.source.SourceText;

/** Ends an import at a place in its file. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Cell place;

    ImportException(Cell place, String message) {
        super(message);
        this.place = place;
    }

    public Problem problem(SourceText source) {
        return place.problem(source, Message.NOT_IMPORTED, String.valueOf(getMessage()));
    }
}
