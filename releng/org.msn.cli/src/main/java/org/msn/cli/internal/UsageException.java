package org.msn.cli.internal;

/** An option or an argument is wrong. The command ends with the message and exit status 2. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
