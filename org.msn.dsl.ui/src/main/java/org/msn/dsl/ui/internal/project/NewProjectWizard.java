package org.msn.dsl.ui.internal.project;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.util.Collections;
import java.util.Objects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.msn.dsl.ui.internal.Editors;
import org.osgi.framework.FrameworkUtil;

/** Makes a project with a first model. */
public class NewProjectWizard extends BasicNewResourceWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private final String folder;
    private final String firstFile;

    /** Makes a project of the examples. */
    public static final class Examples extends NewProjectWizard {
        public Examples() {
            super(
                    "MSN Examples",
                    "A project with backbones, a factory, a waterworks, some islands and the models of five papers.",
                    "examples",
                    "backbone.msn");
        }
    }

    public NewProjectWizard() {
        this(
                "MSN Project",
                "A project for models of flow networks, which are checked whenever they are saved.",
                "starter",
                "model.msn");
    }

    private NewProjectWizard(String title, String description, String folder, String firstFile) {
        this.folder = folder;
        this.firstFile = firstFile;
        page.setTitle(title);
        page.setDescription(description);
        page.setInitialProjectName(folder.equals("examples") ? "Examples" : "");
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        super.init(workbench, selection);
        setWindowTitle("New " + page.getTitle());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        try {
            getContainer().run(true, false, progress -> {
                try {
                    project.getWorkspace().run(monitor -> fill(project, description, monitor), progress);
                } catch (CoreException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            page.setErrorMessage("The project could not be made: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            return false;
        }
        selectAndReveal(project.getFile(firstFile));
        Editors.open(project.getFile(firstFile).getLocation().toPath());
        return true;
    }

    private void fill(IProject project, IProjectDescription description, IProgressMonitor progress)
            throws CoreException {
        Nature.establish(project, description, progress);
        for (URL entry : Collections.list(FrameworkUtil.getBundle(getClass()).findEntries(folder, "*.*", true))) {
            IFile file =
                    project.getFile(IPath.fromPortableString(entry.getPath()).removeFirstSegments(1));
            try (InputStream content = entry.openStream()) {
                // The project may be made in a folder that has files already.
                if (!file.exists()) {
                    makeFolder(file.getParent());
                    file.create(content, IResource.NONE, progress);
                }
            } catch (IOException e) {
                throw new CoreException(Status.error("Cannot read " + entry.getPath(), e));
            }
        }
    }

    static void makeFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder missing && !missing.exists()) {
            makeFolder(missing.getParent());
            missing.create(IResource.NONE, true, null);
        }
    }
}
