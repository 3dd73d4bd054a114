package org.msn.dsl.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.msn.dsl.internal.MsnStandaloneSetup;
import org.msn.dsl.internal.format.Formatter;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.AnalysisRunner;
import org.msn.dsl.internal.run.Computation;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.source.Encoding;
import org.msn.dsl.internal.source.ModelSearch;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.values.Value;

/**
 * The entrance for a run without an editor. It finds, checks, formats and computes the models that the arguments name,
 * and shows their problems. One bad file does not stop the rest.
 */
public final class ModelBatch {
    private final ProblemLog log;
    private final Set<String> shown = new HashSet<>();
    private final List<BrokenModel> broken = new ArrayList<>();
    private boolean failed;

    /** Set up on first use, which {@code --help} never gets to. */
    private static final class Language {
        static final ModelLoader LOADER =
                new MsnStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(ModelLoader.class);
    }

    public ModelBatch(ProblemLog log) {
        this.log = log;
    }

    /** Sets the language up on another core, while the arguments are read. */
    public static void prepareInBackground() {
        Thread thread = new Thread(ModelBatch::loader, "msn-language");
        thread.setDaemon(true);
        thread.start();
    }

    public static ModelLoader loader() {
        return Language.LOADER;
    }

    /** Whether any file was missing or had errors. */
    public boolean hasFailed() {
        return failed;
    }

    /** The files that have no results because of their errors, for the reports to name. */
    public List<BrokenModel> brokenModels() {
        return List.copyOf(broken);
    }

    /** Files stand for themselves, and folders for the models anywhere below them, in the order of their names. */
    public List<Path> expand(List<Path> arguments) {
        Map<Object, Path> files = new LinkedHashMap<>();
        for (Path argument : arguments) {
            for (Path file : Files.isDirectory(argument) ? modelsIn(argument) : List.of(argument)) {
                files.putIfAbsent(MsnResource.uriOf(file), file);
            }
        }
        return List.copyOf(files.values());
    }

    /**
     * Loads the files, and returns the computation of the selected analyses in those that have no errors.
     *
     * @throws UsageException if a value is no number, or no model has a name that is selected
     */
    public Computation select(List<Path> files, Selection selection) {
        return AnalysisRunner.computation(new AnalysisChooser(selection).choose(this, files));
    }

    /** Tells whether formatting changes a file, and rewrites it unless this is a dry run. */
    public boolean format(Path file, boolean dryRun) {
        try {
            SourceText source = SourceReader.read(file);
            MsnResource parsed = loader().parse(source, OpenTexts.NONE);
            parsed.syntaxErrors().stream().map(source::problem).forEach(this::show);
            String formatted = Formatter.format(parsed).orElse(source.text());
            boolean changes = !formatted.equals(source.text());
            if (changes && !dryRun) {
                Encoding encoding = source.encoding();
                AtomicFile.write(
                        file,
                        encoding.charset(),
                        out -> out.append(encoding.mark()).append(formatted));
            }
            return changes;
        } catch (SourceException e) {
            fail(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            fail(AtomicFile.unwritable(file, e));
        }
        return false;
    }

    /** Checks a file, and returns its model if it has no errors. */
    public Optional<LoadedModel> load(Path file) {
        return load(file, Map.of());
    }

    Optional<LoadedModel> load(Path file, Map<String, Value> settings) {
        try {
            LoadedModel model = loader().load(file, settings);
            showAll(file, model.problems());
            return Optional.of(model).filter(loaded -> !loaded.hasErrors());
        } catch (SourceException e) {
            fail(file, String.valueOf(e.getMessage()));
            return Optional.empty();
        } catch (OutOfMemoryError e) {
            // All that was read of this file is garbage by now, so the others can still have their turn.
            fail(
                    file,
                    "There is not enough memory to read '" + file
                            + "'. Allow more, with Java's option -Xmx; for the command, put that into MSN_JAVA_OPTS");
            return Optional.empty();
        }
    }

    /** Shows a problem, but only once, however many files import the one that has it. */
    public void show(Problem problem) {
        if (shown.add(MsnResource.uriOf(problem.place().file()) + ":"
                + problem.place().span() + problem.text())) {
            log.show(problem);
        }
        failed |= problem.isError();
    }

    /** Shows the problems of a file, which is broken if any is an error. */
    void showAll(Path file, List<Problem> problems) {
        problems.forEach(this::show);
        List<String> errors = problems.stream()
                .filter(Problem::isError)
                .map(Diagnostics::heading)
                .toList();
        if (!errors.isEmpty()) {
            broken.add(new BrokenModel(file, errors));
        }
    }

    private void fail(Path file, String message) {
        broken.add(new BrokenModel(file, List.of(Diagnostics.printable(message))));
        fail(message);
    }

    public void fail(String message) {
        log.error(message);
        failed = true;
    }

    private List<Path> modelsIn(Path folder) {
        List<Path> models =
                ModelSearch.below(folder, Integer.MAX_VALUE, path -> fail(path, "'" + path + "' cannot be read"));
        if (models.isEmpty()) {
            fail(folder, "There is no .msn file in the folder '" + folder + "'");
        }
        return models;
    }
}
