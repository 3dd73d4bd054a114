package org.msn.dsl.internal.csv;

import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;

/** Something is wrong at a place in a table. Reading stops at the first. */
final class TableFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Finding finding;

    TableFault(Span span, Message kind, Object... arguments) {
        super(kind.format(arguments), null, false, false);
        finding = Finding.of(span, kind, arguments);
    }

    Finding finding() {
        return finding;
    }
}
