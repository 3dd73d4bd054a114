package org.msn.importer.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.format.Formatter;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.source.SourceText;
import org.msn.importer.internal.cells.Cell;
import org.msn.importer.internal.cells.ImportFault;
import org.msn.importer.internal.cells.Remarks;
import org.msn.importer.internal.interpretation.ModelWriter;
import org.msn.importer.internal.options.ImportOptions;
import org.msn.importer.internal.readers.NetworkFormat;

/** Turns another tool's network file into a model, for the command and the wizard alike. */
public final class Importer {
    private Importer() {}

    /**
     * Imports a text.
     *
     * @throws UsageException if an option is wrong, or names what the file does not have
     */
    public static Imported run(SourceText source, ImportOptions options, ModelLoader loader) {
        options.check(loader);
        Remarks remarks = new Remarks();
        List<Problem> problems = new ArrayList<>(
                source.encodingWarning().map(source::problem).stream().toList());
        try {
            NetworkFormat format = NetworkFormat.of(source, options);
            ModelWriter writer = new ModelWriter(format.read(source, options, remarks), options, remarks);
            String draft = writer.write(source.file(), format, loader);
            requireLoadable(draft);
            LoadedModel model = loader.load(new SourceText(Path.of("imported.msn"), draft));
            List<String> doubts =
                    Stream.concat(options.overridden(), doubts(model).stream()).toList();
            String text = Formatter.format(model.file()).orElseThrow();
            requireLoadable(text);
            problems.addAll(remarks.warnings(source));
            return new Imported(
                    Optional.of(text),
                    problems,
                    doubts,
                    String.format(
                            Locale.ROOT,
                            "%,d nodes and %,d arcs, read as %s",
                            writer.nodeCount(),
                            writer.arcCount(),
                            format.title()));
        } catch (ImportFault fault) {
            problems.add(fault.problem(source));
            return new Imported(Optional.empty(), problems, List.of(), "");
        }
    }

    private static void requireLoadable(String model) {
        if (model.getBytes(StandardCharsets.UTF_8).length > InputLimits.FILE_MEGABYTES << 20) {
            throw Cell.START.fault(
                    "The model would be larger than the limit of " + InputLimits.FILE_MEGABYTES + " MB for a file");
        }
    }

    /**
     * All that comes from the file has been checked at its place, so what is wrong now comes from the options, or from
     * a heap that is too small.
     */
    private static List<String> doubts(LoadedModel model) {
        model.problems().stream().filter(Problem::isError).findFirst().ifPresent(error -> {
            throw new UsageException("The model would have an error: " + error.text());
        });
        return model.problems().stream()
                .filter(problem -> problem.kind() != Message.LONELY_NODE && problem.kind() != Message.TOO_MANY_PROBLEMS)
                .map(Problem::text)
                .toList();
    }
}
