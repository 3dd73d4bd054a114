package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.msn.dsl.internal.batch.ModelBatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msn format}. */
@Command(name = "format", description = "Lays models out, in place. Only white space changes.")
final class FormatCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Models, or folders to search for them.")
    private List<Path> places = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing, list the files that would change, and exit with 1 if there are any.")
    private boolean check;

    FormatCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ModelBatch batch = new ModelBatch(console);
        ExitStatus status = ExitStatus.OK;
        for (Path path : batch.expand(places)) {
            if (batch.format(path, check) && check) {
                console.out().println(path);
                status = ExitStatus.NOT_MET;
            }
        }
        return status.and(ExitStatus.of(batch)).code();
    }
}
