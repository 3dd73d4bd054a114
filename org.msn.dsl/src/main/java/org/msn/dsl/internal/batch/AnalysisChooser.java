package org.msn.dsl.internal.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.syntax.Names;
import org.msn.dsl.internal.values.Value;

/** Picks analyses by name, and sets params. A name that no model has is an error before anything is computed. */
final class AnalysisChooser {
    private final Selection selection;
    private final List<String> wanted;
    private final Map<String, Value> settings = new LinkedHashMap<>();

    AnalysisChooser(Selection selection) {
        this.selection = selection;
        wanted = selection.analyses().stream().map(Names::read).toList();
        selection.values().forEach(entry -> set(entry.getKey(), entry.getValue()));
    }

    private void set(String param, String value) {
        String name = Names.read(param.strip());
        try {
            if (settings.put(name, ModelBatch.loader().evaluate(value)) != null) {
                throw new UsageException(selection.paramsOption() + " gives '" + name + "' twice");
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException(selection.paramsOption() + " " + param + "=" + value + ": " + e.getMessage());
        }
    }

    /** Loads the files, and returns the analyses to run. */
    List<Analysis> choose(ModelBatch batch, List<Path> paths) {
        List<LoadedModel> models = paths.stream()
                .flatMap(path -> batch.load(path, settings).stream())
                .toList();
        List<Analysis> all =
                models.stream().flatMap(model -> model.analyses().stream()).toList();
        // What seems to be missing may be in a file that has errors.
        if (!batch.hasFailed()) {
            if (all.isEmpty()) {
                models.forEach(model -> batch.showAll(model.source().file(), List.of(model.nothingToRun())));
                return all;
            }
            Selection.requireKnown(
                    selection.paramsOption(),
                    "param",
                    settings.keySet(),
                    models.stream().flatMap(model -> model.paramNames().stream()));
            Selection.requireKnown(
                    selection.analysesOption(), "analysis", wanted, all.stream().map(Analysis::getName));
        }
        return all.stream()
                .filter(analysis -> wanted.isEmpty() || wanted.contains(analysis.getName()))
                .toList();
    }
}
