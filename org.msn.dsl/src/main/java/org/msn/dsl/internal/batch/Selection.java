package org.msn.dsl.internal.batch;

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

/** Picks analyses by name, and sets params. A name that no model has is an error before anything is computed. */
public final class Selection {
    private final Options options;
    private final List<String> wanted;
    private final Map<String, Value> settings = new LinkedHashMap<>();

    /** The options, as the messages name them. */
    public record Options(String forAnalyses, String forParams) {}

    public Selection(List<String> analyses, List<Map.Entry<String, String>> values, Options options) {
        this.options = options;
        wanted = analyses.stream().map(Names::read).toList();
        values.forEach(entry -> set(entry.getKey(), entry.getValue()));
    }

    /** Splits PARAM=VALUE. */
    public static Map.Entry<String, String> assignment(String option, String text) {
        int equals = text.lastIndexOf('=');
        if (equals <= 0) {
            throw new UsageException(option + " " + text + ": write PARAM=VALUE, as in p=99.5%");
        }
        return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
    }

    private void set(String param, String value) {
        String name = Names.read(param.strip());
        try {
            if (settings.put(name, ModelFiles.loader().evaluate(value)) != null) {
                throw new UsageException(options.forParams() + " gives '" + name + "' twice");
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException(options.forParams() + " " + param + "=" + value + ": " + e.getMessage());
        }
    }

    /** Loads the files, and returns the analyses to run. */
    public List<Analysis> choose(ModelFiles files, List<Path> paths) {
        List<LoadedModel> models = paths.stream()
                .flatMap(path -> files.load(path, settings).stream())
                .toList();
        List<Analysis> all =
                models.stream().flatMap(model -> model.analyses().stream()).toList();
        // What seems to be missing may be in a file that has errors.
        if (!files.hasFailed()) {
            if (all.isEmpty()) {
                models.forEach(model -> files.show(model.nothingToRun()));
                return all;
            }
            requireKnown(
                    options.forParams(),
                    "param",
                    settings.keySet(),
                    models.stream().flatMap(model -> model.paramNames().stream()));
            requireKnown(options.forAnalyses(), "analysis", wanted, all.stream().map(Analysis::getName));
        }
        return all.stream()
                .filter(analysis -> wanted.isEmpty() || wanted.contains(analysis.getName()))
                .toList();
    }

    public static void requireKnown(String option, String kind, Collection<String> names, Stream<String> declared) {
        List<String> known = declared.distinct().toList();
        for (String name : names) {
            if (!known.contains(name)) {
                String advice = known.isEmpty() ? "None is declared" : Spelling.advice(name, known);
                throw new UsageException(option + ": there is no " + kind + " '" + name + "'. " + advice);
            }
        }
    }
}
