package org.msn.cli.internal;

import java.io.PrintWriter;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.batch.ProblemLog;
import org.msn.dsl.internal.problems.Problem;

/**
 * Where the command writes. Tests pass their own.
 *
 * @param out for results alone
 * @param err for diagnostics and progress
 * @param isTerminal whether a person is watching {@code err}
 * @param interruption set once the user has pressed Ctrl-C
 */
public record Console(PrintWriter out, PrintWriter err, boolean isTerminal, Interruption interruption)
        implements ProblemLog {
    @Override
    public void show(Problem problem) {
        err.print(Diagnostics.of(problem));
        err.flush();
    }

    void warning(String message) {
        err.print(Diagnostics.warning(message));
        err.flush();
    }

    @Override
    public void error(String message) {
        err.print(Diagnostics.of(message));
        err.flush();
    }
}
