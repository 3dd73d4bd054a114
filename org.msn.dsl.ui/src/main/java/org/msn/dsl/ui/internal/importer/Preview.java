package org.msn.dsl.ui.internal.importer;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.problems.Problem;
import org.msn.importer.internal.ImportResult;
import org.msn.importer.internal.Importer;
import org.msn.importer.internal.options.ImportOptions;

/**
 * What an import would give, in the words of the wizard.
 *
 * @param model none if it fails
 * @param headline the error, or else the size of the network
 */
record Preview(Optional<String> model, String headline, List<String> warnings) {
    private static final int MOST_LINES = 300;

    static Preview failure(String why) {
        return new Preview(Optional.empty(), why, List.of());
    }

    static Preview of(String file, ImportOptions options) {
        try {
            ImportResult imported = Importer.run(Path.of(file), options, EditorServices.loader());
            List<String> warnings = Stream.concat(
                            imported.problems().stream()
                                    .filter(problem -> !problem.isError())
                                    .map(problem -> describe(problem, file)),
                            imported.optionWarnings().stream().map(OptionFields::withLabels))
                    .toList();
            return new Preview(
                    imported.model(),
                    imported.problems().stream()
                            .filter(Problem::isError)
                            .map(problem -> describe(problem, file))
                            .findFirst()
                            .orElse(imported.summary() + "."),
                    warnings);
        } catch (UsageException | InvalidPathException e) {
            return failure(OptionFields.withLabels(String.valueOf(e.getMessage())));
        }
    }

    /** A problem may lie in the table of the nodes or in that of the demands. */
    private static String describe(Problem problem, String network) {
        Path file = problem.place().file();
        return (file.equals(Path.of(network)) ? "Line " : file.getFileName() + ", line ")
                + problem.place().line() + ": " + OptionFields.withLabels(problem.text());
    }

    /** The start of the model: a widget is slow with all of a large one. */
    String excerpt() {
        List<String> lines = model.orElse("").lines().limit(MOST_LINES + 1).toList();
        return lines.stream()
                .limit(MOST_LINES)
                .collect(Collectors.joining("\n", "", lines.size() > MOST_LINES ? "\n..." : ""));
    }
}
