package org.msn.dsl.internal.batch;

/** An option or an argument is wrong. The run ends with the message. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
