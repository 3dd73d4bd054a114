package org.msn.dsl.ui.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.msn.dsl.internal.model.Clauses;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Require;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.run.AnalysisRunner;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.source.ModelSearch;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Language;
import org.msn.dsl.ui.internal.Preferences;
import org.msn.dsl.ui.internal.session.Markers;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.engine.Monitor;

/**
 * Marks the problems of models as they are saved. A model that is open is left to its editor, which has the newer text.
 */
public final class SavedModels {
    /** The models whose requirements are still to be computed. That can take long, so no build waits for it. */
    private static final Set<IFile> PENDING = ConcurrentHashMap.newKeySet();

    private static final Job REQUIREMENTS = Job.create("Checking requirements", SavedModels::computePending);

    /**
     * What a model's problems depend on.
     *
     * @param files the real paths of the model and its imports
     * @param broken whether it has errors, which a file that does not exist yet could mend
     */
    record Dependencies(Set<Path> files, boolean broken) {
        boolean areTouchedBy(Set<Path> changed) {
            return !Collections.disjoint(files, changed) || (broken && !changed.isEmpty());
        }
    }

    private SavedModels() {}

    /** The models in a project, a folder or the whole workspace. */
    public static List<IFile> in(IContainer container) throws CoreException {
        List<IFile> models = new ArrayList<>();
        container.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE
                            && ModelSearch.isModel(proxy.getName())
                            && proxy.requestResource().getLocation() != null) {
                        models.add((IFile) proxy.requestResource());
                    }
                    return !proxy.isDerived();
                },
                IResource.NONE);
        return models;
    }

    public static void examineLater(IFile file) {
        Job.createSystem("Checking " + file.getName(), progress -> {
                    if (file.exists()) {
                        check(file, model -> {});
                    }
                })
                .schedule();
    }

    static void forget(IFile file) {
        PENDING.remove(file);
        mark(Markers.PROBLEMS, file, List.of());
        mark(Markers.RESULTS, file, List.of());
    }

    static Dependencies check(IFile file, Consumer<LoadedModel> ifValid) {
        Optional<LoadedModel> model = load(file);
        model.filter(loaded -> !loaded.hasErrors()).ifPresent(ifValid);
        mark(Markers.RESULTS, file, List.of());
        if (model.filter(loaded -> !withRequirements(loaded).isEmpty()).isPresent() && !isOpen(file)) {
            PENDING.add(file);
            REQUIREMENTS.schedule();
        }
        Set<Path> files = new HashSet<>(model.map(LoadedModel::importedFiles).orElse(Set.of()));
        location(file).map(MsnResource::realPath).ifPresent(files::add);
        return new Dependencies(files, model.map(LoadedModel::hasErrors).orElse(true));
    }

    private static Optional<LoadedModel> load(IFile file) {
        return location(file).flatMap(path -> load(file, path));
    }

    /** None once the file's project has been deleted, which can happen at any moment. */
    private static Optional<Path> location(IFile file) {
        return Optional.ofNullable(file.getLocation()).map(IPath::toPath);
    }

    private static Optional<LoadedModel> load(IFile file, Path path) {
        try {
            LoadedModel model = Language.get(ModelLoader.class).load(SourceReader.read(path));
            mark(Markers.PROBLEMS, file, model.problemsInFile());
            return Optional.of(model);
        } catch (SourceException e) {
            mark(Markers.PROBLEMS, file, List.of(new SourceText(path, "").problem(e.at(new Span(0, 0)))));
            return Optional.empty();
        }
    }

    private static List<Analysis> withRequirements(LoadedModel model) {
        return model.hasErrors()
                ? List.of()
                : model.analyses().stream()
                        .filter(analysis ->
                                Clauses.first(analysis, Require.class).isPresent())
                        .toList();
    }

    private static void computePending(IProgressMonitor progress) {
        for (IFile file : List.copyOf(PENDING)) {
            if (!progress.isCanceled() && PENDING.remove(file) && file.exists()) {
                progress.subTask(file.getName());
                load(file).ifPresent(model -> compute(file, model, progress));
            }
        }
    }

    private static void compute(IFile file, LoadedModel model, IProgressMonitor progress) {
        long stamp = file.getModificationStamp();
        Monitor untilOutdated = new Monitor() {
            @Override
            public boolean isCancelled() {
                return progress.isCanceled() || PENDING.contains(file) || file.getModificationStamp() != stamp;
            }
        };
        List<Outcome> outcomes = new ArrayList<>();
        try {
            new AnalysisRunner(Preferences.solver(), untilOutdated).run(withRequirements(model), outcomes::add);
            mark(Markers.RESULTS, file, Outcome.problemsOf(outcomes));
        } catch (CancellationException e) {
            progress.subTask("");
        }
    }

    private static void mark(Markers kind, IFile file, List<Problem> problems) {
        if (!isOpen(file)) {
            kind.replace(file, problems);
        }
    }

    private static boolean isOpen(IFile file) {
        return location(file)
                .map(MsnResource::realPath)
                .flatMap(ModelSession::find)
                .isPresent();
    }
}
