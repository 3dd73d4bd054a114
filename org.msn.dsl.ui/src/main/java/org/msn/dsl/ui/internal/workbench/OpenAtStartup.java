package org.msn.dsl.ui.internal.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.views.ReliabilityView;

/** Opens the file or folder that {@code msn ide} was given, which it passes in the property {@code msn.open}. */
public final class OpenAtStartup implements IStartup {
    private static final String PRODUCT = Ui.BUNDLE + ".product";

    @Override
    public void earlyStartup() {
        if (Platform.getProduct() != null
                && PRODUCT.equals(Platform.getProduct().getId())
                && isNewWorkspace()) {
            // Eclipse's first window is too small for an editor with the network beside it.
            Ui.later(() -> {
                Shell window = Editors.page().getWorkbenchWindow().getShell();
                window.setBounds(window.getMonitor().getClientArea());
            });
        }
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

    private static boolean isNewWorkspace() {
        return ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
    }

    private static IResource inWorkspace(Path place, IProgressMonitor progress) throws CoreException {
        if (Files.isDirectory(place)) {
            return LinkedFolders.link(place, true, progress);
        }
        List<IFile> known = Documents.file(place);
        if (!known.isEmpty()) {
            known.get(0).refreshLocal(IResource.DEPTH_ZERO, progress);
            return known.get(0);
        }
        return LinkedFolders.link(Objects.requireNonNull(place.getParent()), false, progress)
                .getFile(String.valueOf(place.getFileName()));
    }

    private static Optional<IResource> firstModel(IContainer folder) throws CoreException {
        return Arrays.stream(folder.members())
                .filter(member -> member instanceof IFile && Sources.isModel(member.getName()))
                .findFirst();
    }

    private static void show(IResource resource) {
        IWorkbenchPage page = Editors.page();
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
