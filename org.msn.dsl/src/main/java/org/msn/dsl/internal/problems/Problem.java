package org.msn.dsl.internal.problems;

/** An error or a warning at its place, ready to be shown. */
public record Problem(Message kind, String text, Place place) {
    public boolean isError() {
        return kind.isError();
    }
}
