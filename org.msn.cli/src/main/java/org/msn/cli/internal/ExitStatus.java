package org.msn.cli.internal;

import org.msn.dsl.internal.batch.ModelBatch;

/** How the command ends, from the best to the worst. Where several apply, the worst is given. */
enum ExitStatus {
    OK(0),
    NOT_MET(1),
    NOT_COMPUTED(3),
    WRONG_INPUT(2),
    INTERRUPTED(130);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus of(ModelBatch batch) {
        return batch.hasFailed() ? WRONG_INPUT : OK;
    }

    int code() {
        return code;
    }

    ExitStatus and(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
