package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.msn.dsl.internal.batch.ModelBatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code msn check}. */
@Command(name = "check", description = "Reports the errors and warnings of models, and computes nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Models, or folders to search for them.")
    private List<Path> places = new ArrayList<>();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ModelBatch batch = new ModelBatch(console);
        batch.expand(places).forEach(batch::load);
        return ExitStatus.of(batch).code();
    }
}
