package org.msn.dsl.internal.problems;

import java.util.List;

/** An error or a warning at its place, ready to be shown. */
public record Problem(Message kind, String text, Place place, List<Fix> fixes) {
    public boolean isError() {
        return kind.isError();
    }
}
