package org.msn.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.batch.ModelBatch;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.AnalysisRunner;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.Monitor;
import org.msn.engine.Solver;

/** A valid .msn file, with all that it imports. Threads may share it, and then take turns. */
public final class MsnModel {
    private final LoadedModel model;

    private MsnModel(LoadedModel model) {
        this.model = model;
    }

    /**
     * Reads and checks a file.
     *
     * @throws InvalidModelException if it has errors
     * @throws IOException if it cannot be read
     */
    public static MsnModel load(Path file) throws IOException {
        return load(file, Map.of());
    }

    /**
     * Reads and checks a file with other values for some params, as {@code msn run --set} does.
     *
     * @param parameters expressions such as {@code 99.5%}, by the names of the params
     * @throws IllegalArgumentException if there is no such param, or a value is no number
     * @throws InvalidModelException if the model has errors with these values
     * @throws IOException if it cannot be read
     */
    public static MsnModel load(Path file, Map<String, String> parameters) throws IOException {
        ModelLoader loader = ModelBatch.loader();
        Map<String, Value> settings = new HashMap<>();
        parameters.forEach((name, value) -> settings.put(name, loader.evaluate(value)));
        LoadedModel model = loader.load(file, settings);
        if (model.hasErrors()) {
            throw new InvalidModelException(
                    headings(model.problems().stream().filter(Problem::isError).toList()));
        }
        settings.keySet().forEach(name -> requireAmong(model.paramNames(), "param", name));
        return new MsnModel(model);
    }

    /** Returns the warnings, each as {@code file:line:column: warning: message}. */
    public synchronized List<String> warnings() {
        return headings(model.problems());
    }

    /** Returns the names of the analyses, in the order of the file. */
    public synchronized List<String> analyses() {
        return model.analyses().stream().map(Analysis::getName).toList();
    }

    /**
     * Runs all analyses, each at every point of its parameter sweep.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public List<AnalysisResult> run(Solver solver) {
        return run(analyses(), solver, Monitor.NONE);
    }

    /**
     * Runs the analyses of the given names, in the order of the file.
     *
     * @throws IllegalArgumentException if there is no such analysis
     * @throws java.util.concurrent.CancellationException if the monitor cancels, or the thread is interrupted
     */
    public synchronized List<AnalysisResult> run(List<String> analyses, Solver solver, Monitor monitor) {
        List<String> known = analyses();
        analyses.forEach(name -> requireAmong(known, "analysis", name));
        List<AnalysisResult> results = new ArrayList<>();
        new AnalysisRunner(solver, monitor)
                .run(
                        model.analyses().stream()
                                .filter(analysis -> analyses.contains(analysis.getName()))
                                .toList(),
                        outcome -> results.add(new AnalysisResult(outcome, headings(outcome.problems()))));
        return List.copyOf(results);
    }

    private static void requireAmong(List<String> known, String kind, String name) {
        if (!known.contains(name)) {
            throw new IllegalArgumentException("There is no " + kind + " '" + name + "' among " + known);
        }
    }

    private static List<String> headings(List<Problem> problems) {
        return problems.stream().map(Diagnostics::heading).toList();
    }
}
