package org.msn.dsl.ui.internal.project;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.ui.internal.session.SavedModels;

/** Marks a project whose models the builder checks, open or not. */
public final class Nature implements IProjectNature {
    public static final String ID = SavedModels.NATURE;

    private @Nullable IProject project;

    /** Makes a project with this nature, or gives it to one that exists. */
    public static void establish(IProject project, IProjectDescription ifNew, IProgressMonitor progress)
            throws CoreException {
        if (!project.exists()) {
            project.create(ifNew, progress);
        }
        project.open(progress);
        if (!SavedModels.areCheckedIn(project)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, progress);
        }
    }

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = getProject().getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(Builder.ID);
        description.setBuildSpec(
                Stream.concat(otherBuilders(description), Stream.of(builder)).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = getProject().getDescription();
        description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
        SavedModels.in(getProject()).forEach(SavedModels::forget);
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Arrays.stream(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(Builder.ID));
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
