package org.msn.dsl.ui.internal.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.session.Documents;
import org.msn.dsl.ui.internal.views.ReliabilityView;

/** Opens the file or folder that {@code msn ide} was given, which it passes in the property {@code msn.open}. */
public final class OpenAtStartup implements IStartup {
    @Override
    public void earlyStartup() {
        String place = System.getProperty("msn.open");
        if (place != null) {
            new WorkspaceJob("Opening " + place) {
                @Override
                public IStatus runInWorkspace(IProgressMonitor progress) throws CoreException {
                    IResource resource = inWorkspace(Path.of(place), progress);
                    IResource shown = resource instanceof IContainer folder
                            ? firstModel(folder).orElse(folder)
                            : resource;
                    Ui.later(() -> show(shown));
                    return Status.OK_STATUS;
                }
            }.schedule();
        }
    }

    private static IResource inWorkspace(Path place, IProgressMonitor progress) throws CoreException {
        if (Files.isDirectory(place)) {
            return LinkedFolders.link(place, true, progress);
        }
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(place.toUri())) {
            if (known.exists()) {
                known.refreshLocal(IResource.DEPTH_ZERO, progress);
                return known;
            }
        }
        return LinkedFolders.link(Objects.requireNonNull(place.getParent()), false, progress)
                .getFile(String.valueOf(place.getFileName()));
    }

    private static Optional<IResource> firstModel(IContainer folder) throws CoreException {
        return Arrays.stream(folder.members())
                .filter(member -> member instanceof IFile && Documents.isModel(member.getName()))
                .findFirst();
    }

    private static void show(IResource resource) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        IWorkbenchPage page = window.getActivePage();
        try {
            if (page.showView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                explorer.selectReveal(new StructuredSelection(resource));
            }
            page.showView(ReliabilityView.ID);
            if (resource instanceof IFile file) {
                IDE.openEditor(page, file);
            }
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
