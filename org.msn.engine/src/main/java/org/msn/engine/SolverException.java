package org.msn.engine;

/** A question could not be answered. The message says why, in words for the modeller. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final Question.Part part;

    /** Why there is no answer. */
    public enum Reason {
        /** The method cannot answer this kind of question. */
        UNSUPPORTED,
        /** The time ran out. */
        TIMEOUT,
        /** The question is too large for the method, or for the memory. */
        TOO_LARGE
    }

    /** Creates the exception. */
    public SolverException(Reason reason, Question.Part part, String message) {
        super(message);
        this.reason = reason;
        this.part = part;
    }

    /** Returns why there is no answer. */
    public Reason reason() {
        return reason;
    }

    /** Returns the part of the question that stood in the way. */
    public Question.Part part() {
        return part;
    }
}
