package org.msn.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.msn.dsl.internal.batch.ModelFiles;
import org.msn.dsl.internal.batch.WholeFile;
import org.msn.dsl.internal.format.Formatter;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.dsl.internal.source.SourceText;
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
        ModelFiles files = new ModelFiles(console);
        ExitStatus status = ExitStatus.OK;
        for (Path path : files.expand(places)) {
            try {
                status = status.and(format(SourceReader.read(path), files));
            } catch (SourceException e) {
                files.fail(String.valueOf(e.getMessage()));
            } catch (IOException e) {
                files.fail(WholeFile.unwritable(path, e));
            }
        }
        return status.and(ExitStatus.of(files)).code();
    }

    private ExitStatus format(SourceText source, ModelFiles files) throws IOException {
        MsnResource file = ModelFiles.loader().parse(source, OpenTexts.NONE);
        file.syntaxErrors().stream().map(source::problem).forEach(files::show);
        String formatted = Formatter.format(file).orElse(source.text());
        if (formatted.equals(source.text())) {
            return ExitStatus.OK;
        }
        if (check) {
            console.out().println(source.file());
            return ExitStatus.NOT_MET;
        }
        WholeFile.write(
                source.file(),
                source.encoding().charset(),
                out -> out.append(source.encoding().mark()).append(formatted));
        return ExitStatus.OK;
    }
}
