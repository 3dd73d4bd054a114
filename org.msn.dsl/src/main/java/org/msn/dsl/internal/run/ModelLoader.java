package org.msn.dsl.internal.run;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.msn.dsl.internal.msn.Declaration;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.validation.ModelChecker;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.dsl.internal.values.ParamOverrides;
import org.msn.dsl.internal.values.Value;

/** Parses and checks models. Each gets its own copy of all that it imports, as EMF models are not thread-safe. */
public class ModelLoader {
    @Inject
    private Provider<MsnResource> resources;

    @Inject
    private Provider<XtextResourceSet> resourceSets;

    @Inject
    private ModelChecker checker;

    public MsnResource parse(SourceText source, OpenTexts texts) {
        XtextResourceSet set = resourceSets.get();
        texts.install(set);
        return resources.get().load(source, set);
    }

    public LoadedModel load(SourceText source) {
        return load(source, OpenTexts.NONE);
    }

    public LoadedModel load(SourceText source, OpenTexts texts) {
        return check(parse(source, texts), Map.of(), CancelIndicator.NullImpl);
    }

    /**
     * Reads and checks a saved file, with some params set by name.
     *
     * @throws SourceException if it cannot be read as text
     * @throws IllegalStateException if a check crashes
     */
    public LoadedModel load(Path file, Map<String, Value> settings) throws SourceException {
        return check(parse(SourceReader.read(file), OpenTexts.NONE), settings, CancelIndicator.NullImpl);
    }

    /**
     * Checks a file with some params set by name. Names that it does not have are passed over.
     *
     * @throws java.util.concurrent.CancellationException if it is cancelled
     * @throws IllegalStateException if a check crashes
     */
    public LoadedModel check(MsnResource file, Map<String, Value> settings, CancelIndicator cancel) {
        Map<Param, Value> params = new HashMap<>();
        settings.forEach((name, value) -> LoadedModel.param(file, name).ifPresent(param -> params.put(param, value)));
        ParamOverrides.install(file.getResourceSet(), params);
        return new LoadedModel(file, checker.check(file, cancel));
    }

    /**
     * Evaluates an expression that stands alone, such as {@code 99.5%}.
     *
     * @throws IllegalArgumentException with the reason, if it is not valid
     */
    public Value evaluate(String expression) {
        LoadedModel model = load(new SourceText(Path.of("value.msn"), "param \" \" = " + expression));
        List<Declaration> declarations = model.file().declarations();
        if (model.hasErrors() || declarations.size() != 1) {
            throw new IllegalArgumentException(model.problems().stream()
                    .filter(problem -> problem.kind() != Message.UNKNOWN_NAME
                            && problem.kind() != Message.EXPECTED
                            && problem.kind() != Message.EXPECTED_AFTER)
                    .map(Problem::text)
                    .findFirst()
                    .orElse("It must be a number, such as 3, 0.95, 99.5% or 1/3"));
        }
        return Evaluator.of(declarations.get(0)).param((Param) declarations.get(0));
    }
}
