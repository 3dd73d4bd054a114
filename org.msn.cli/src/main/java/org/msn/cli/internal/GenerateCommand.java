package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.JavaFiles;
import org.msn.dsl.internal.batch.ModelBatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msn generate}. */
@Command(
        name = "generate",
        description = "Writes Java that builds the networks and analyses of models, and lists the files.")
final class GenerateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Models, or folders to search for them.")
    private List<Path> places = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "The folder of sources to write into. The default is src-gen.")
    private Path output = Path.of("src-gen");

    @Option(
            names = "--package",
            paramLabel = "NAME",
            description = "The Java package. The default is models, or what the folders below src/main/msn spell.")
    private @Nullable String packageName;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ModelBatch batch = new ModelBatch(console);
        JavaFiles java = new JavaFiles(output, Optional.ofNullable(packageName), batch);
        batch.expand(places).forEach(model -> java.generate(model).ifPresent(console.out()::println));
        return ExitStatus.of(batch).code();
    }
}
