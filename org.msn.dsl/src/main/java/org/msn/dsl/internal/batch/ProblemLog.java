package org.msn.dsl.internal.batch;

import org.msn.dsl.internal.problems.Problem;

/** Where a run without an editor says what is wrong: a terminal, or the log of a build. */
public interface ProblemLog {
    void show(Problem problem);

    /** An error that has no place in a file. */
    void error(String message);
}
