package org.msn.dsl.internal.run;

import java.util.function.Consumer;
import org.msn.engine.Monitor;
import org.msn.engine.Solver;

/** Some analyses of valid models, ready to be computed. Only one thread at a time may use a model. */
@FunctionalInterface
public interface Computation {
    /**
     * Hands on the outcome of each case as soon as it is known.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    void run(Solver solver, Monitor monitor, Consumer<Outcome> receiver);
}
