package org.msn.dsl.ui.internal.session;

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
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.PlatformUI;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.run.Computation;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Ui;
import org.msn.engine.Monitor;

/**
 * Marks the problems of models as they are saved. A model that is open is left to its editor, which has the newer text.
 */
public final class SavedModels {
    /** The id of the nature that has a project's models checked. Projects store it, so it must not change. */
    public static final String NATURE = Ui.BUNDLE + ".nature";

    /** The models whose requirements are still to be computed. That can take long, so no build waits for it. */
    private static final Set<IFile> PENDING = ConcurrentHashMap.newKeySet();

    private static final Job REQUIREMENTS = requirementsJob();

    /**
     * What a model's problems depend on.
     *
     * @param files the real paths of the model, its imports and its tables
     * @param broken whether it has errors, which a file that does not exist yet could mend
     */
    public record Dependencies(Set<Path> files, boolean broken) {
        public boolean areTouchedBy(Set<Path> changed) {
            return !Collections.disjoint(files, changed) || (broken && ChangedModels.haveAModel(changed));
        }
    }

    private SavedModels() {}

    private static Job requirementsJob() {
        Job job = Job.create("Checking requirements", SavedModels::computePending);
        job.addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                if (event.getResult().matches(IStatus.CANCEL)) {
                    PENDING.forEach(file -> markCancelled(file, List.of()));
                }
            }
        });
        return job;
    }

    public static boolean areCheckedIn(IProject project) {
        try {
            return project.isAccessible() && project.hasNature(NATURE);
        } catch (CoreException e) {
            // It has just been closed.
            return false;
        }
    }

    /** The models in a project, a folder or the whole workspace. */
    public static List<IFile> in(IContainer container) throws CoreException {
        List<IFile> models = new ArrayList<>();
        container.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE
                            && Sources.isModel(proxy.getName())
                            && proxy.requestResource().getLocation() != null) {
                        models.add((IFile) proxy.requestResource());
                    }
                    return !proxy.isDerived();
                },
                IResource.NONE);
        return models;
    }

    static void checkLater(IFile file) {
        Job.createSystem("Checking " + file.getName(), progress -> {
                    if (file.exists()) {
                        check(file, model -> {});
                    }
                })
                .schedule();
    }

    public static void forget(IFile file) {
        PENDING.remove(file);
        mark(Markers.PROBLEMS, file, List.of());
        mark(Markers.RESULTS, file, List.of());
    }

    public static Dependencies check(IFile file, Consumer<LoadedModel> ifValid) {
        Optional<LoadedModel> model = load(file);
        model.filter(loaded -> !loaded.hasErrors()).ifPresent(ifValid);
        // The markers of the last computation stay until there are new ones, as none would say that all is met.
        if (model.flatMap(LoadedModel::computationOfRequirements).isPresent() && !isOpen(file)) {
            PENDING.add(file);
            REQUIREMENTS.schedule();
        } else {
            mark(Markers.RESULTS, file, List.of());
        }
        Set<Path> files = new HashSet<>(model.map(LoadedModel::importedFiles).orElse(Set.of()));
        location(file).map(Sources::realPath).ifPresent(files::add);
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
            LoadedModel model = EditorServices.check(Sources.read(path), OpenTexts.NONE);
            mark(Markers.PROBLEMS, file, model.problemsInFile());
            return Optional.of(model);
        } catch (SourceException e) {
            mark(Markers.PROBLEMS, file, List.of(new SourceText(path, "").problem(e.at(new Span(0, 0)))));
            return Optional.empty();
        }
    }

    private static void computePending(IProgressMonitor progress) {
        for (IFile file : List.copyOf(PENDING)) {
            if (!progress.isCanceled() && PENDING.remove(file) && file.exists()) {
                progress.subTask(file.getName());
                load(file)
                        .flatMap(LoadedModel::computationOfRequirements)
                        .ifPresent(computation -> compute(file, computation, progress));
            }
        }
        if (progress.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    private static void compute(IFile file, Computation computation, IProgressMonitor progress) {
        long stamp = file.getModificationStamp();
        Monitor untilOutdated = new Monitor() {
            @Override
            public boolean isCancelled() {
                return progress.isCanceled() || PENDING.contains(file) || file.getModificationStamp() != stamp;
            }
        };
        List<Outcome> outcomes = new ArrayList<>();
        try {
            ComputeShares.solve(untilOutdated, solver -> computation.run(solver, untilOutdated, outcomes::add));
            mark(Markers.RESULTS, file, Outcome.problemsOf(outcomes));
        } catch (CancellationException e) {
            if (progress.isCanceled()) {
                markCancelled(file, Outcome.problemsOf(outcomes));
            }
        }
    }

    private static void markCancelled(IFile file, List<Problem> found) {
        if (PlatformUI.isWorkbenchRunning() && !isOpen(file)) {
            Markers.RESULTS.addUnfinished(file, found);
        }
    }

    private static void mark(Markers kind, IFile file, List<Problem> problems) {
        if (!isOpen(file)) {
            kind.replace(file, problems);
        }
    }

    private static boolean isOpen(IFile file) {
        return location(file).map(Sources::realPath).flatMap(ModelSession::find).isPresent();
    }
}
