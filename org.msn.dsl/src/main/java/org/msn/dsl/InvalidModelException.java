package org.msn.dsl;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.List;

/** A file could be read, but is no valid model. */
public final class InvalidModelException extends IOException {
    private static final long serialVersionUID = 1L;

    private final ImmutableList<String> errors;

    InvalidModelException(List<String> errors) {
        super(String.join("\n", errors));
        this.errors = ImmutableList.copyOf(errors);
    }

    /** Returns the errors, each as {@code file:line:column: error: message}. */
    public List<String> errors() {
        return errors;
    }
}
