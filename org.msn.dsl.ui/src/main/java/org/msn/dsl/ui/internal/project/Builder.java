package org.msn.dsl.ui.internal.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.session.ChangedModels;
import org.msn.dsl.ui.internal.session.SavedModels;

/**
 * Checks the models that have changed, and those that import one that has. It generates Java if the project asks for
 * it.
 */
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = Ui.BUNDLE + ".builder";

    /** What each model was found to depend on. It is not stored, so the first build after a restart checks them all. */
    private final Map<IFile, SavedModels.Dependencies> known = new HashMap<>();

    /** The Java file of each model that has one. */
    private final Map<IFile, IFile> javaFiles = new HashMap<>();

    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, @Nullable IProgressMonitor progress)
            throws CoreException {
        Set<Path> changed = new HashSet<>();
        for (IProject project : watched()) {
            IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(project);
            if (delta == null) {
                known.clear();
            } else {
                changed.addAll(ChangedModels.in(delta));
            }
        }
        List<IFile> models = SavedModels.in(getProject());
        known.keySet().retainAll(new HashSet<>(models));
        known.values().removeIf(dependencies -> dependencies.areTouchedBy(changed));
        List<IFile> due =
                models.stream().filter(model -> !known.containsKey(model)).toList();
        GeneratedJava java = new GeneratedJava(getProject(), javaFiles);
        SubMonitor steps = SubMonitor.convert(progress, "Checking models", due.size());
        try {
            for (IFile model : due) {
                steps.split(1).subTask(model.getName());
                known.put(model, SavedModels.check(model, loaded -> java.generate(model, loaded)));
            }
        } finally {
            // After a cancelled build, the models that it has checked are not due again.
            java.finish(models);
        }
        return watched().stream()
                .filter(project -> !project.equals(getProject()))
                .toArray(IProject[]::new);
    }

    @Override
    protected void clean(@Nullable IProgressMonitor progress) throws CoreException {
        known.clear();
        new GeneratedJava(getProject(), javaFiles).finish(List.of());
        SavedModels.in(getProject()).forEach(SavedModels::forget);
    }

    /** This project, and those that hold a file which its models import. */
    private Set<IProject> watched() {
        Set<IProject> projects = new LinkedHashSet<>(List.of(getProject()));
        known.values().stream()
                .flatMap(dependencies -> dependencies.files().stream())
                .distinct()
                .forEach(path -> Documents.file(path).forEach(file -> projects.add(file.getProject())));
        return projects;
    }
}
