package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.syntax.Names;
import org.msn.dsl.internal.values.Value;

/** Applies {@code --analysis} and {@code --set}. A name that no model has is an error before anything is computed. */
final class Selection {
    private final List<String> wanted;
    private final Map<String, Value> settings = new LinkedHashMap<>();

    Selection(List<String> analyses, List<String> assignments) {
        wanted = analyses.stream().map(Names::read).toList();
        assignments.forEach(this::set);
    }

    private void set(String assignment) {
        int equals = assignment.lastIndexOf('=');
        if (equals <= 0) {
            throw new UsageException("--set " + assignment + ": write PARAM=VALUE, as in --set p=99.5%");
        }
        String name = Names.read(assignment.substring(0, equals).strip());
        try {
            if (settings.put(name, ModelFiles.loader().evaluate(assignment.substring(equals + 1))) != null) {
                throw new UsageException("--set gives '" + name + "' twice");
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException("--set " + assignment + ": " + e.getMessage());
        }
    }

    /** Loads the files, and returns the analyses to run. */
    List<Analysis> choose(ModelFiles files, List<Path> paths) {
        List<LoadedModel> models = paths.stream()
                .flatMap(path -> files.load(path, settings).stream())
                .toList();
        List<Analysis> all =
                models.stream().flatMap(model -> model.analyses().stream()).toList();
        // What seems to be missing may be in a file that has errors.
        if (files.status() == ExitStatus.OK) {
            if (all.isEmpty()) {
                models.forEach(model -> files.show(model.nothingToRun()));
                return all;
            }
            requireKnown(
                    "--set", "param", settings.keySet(), models.stream().flatMap(model -> model.paramNames().stream()));
            requireKnown("--analysis", "analysis", wanted, all.stream().map(Analysis::getName));
        }
        return all.stream()
                .filter(analysis -> wanted.isEmpty() || wanted.contains(analysis.getName()))
                .toList();
    }

    private static void requireKnown(String option, String kind, Collection<String> names, Stream<String> declared) {
        List<String> known = declared.distinct().toList();
        for (String name : names) {
            if (!known.contains(name)) {
                String advice = known.isEmpty() ? "None is declared" : Spelling.advice(name, known);
                throw new UsageException(option + ": there is no " + kind + " '" + name + "'. " + advice);
            }
        }
    }
}
