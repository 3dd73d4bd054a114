package org.msn.dsl.ui.internal.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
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

/**
 * Opens the file or folder that {@code msn ide} was given, which it passes in the property {@code msn.open}, and those
 * that later ones hand over.
 */
public final class OpenAtStartup implements IStartup {
    private static final String PRODUCT = Ui.BUNDLE + ".product";

    @Override
    public void earlyStartup() {
        boolean isOurs = Platform.getProduct() != null
                && PRODUCT.equals(Platform.getProduct().getId());
        if (isOurs && isNewWorkspace()) {
            // Eclipse's first window is too small for an editor with the network beside it.
            Ui.later(() -> {
                Shell window = Editors.page().getWorkbenchWindow().getShell();
                window.setBounds(window.getMonitor().getClientArea());
            });
        }
        Optional.ofNullable(System.getProperty("msn.open")).map(Path::of).ifPresent(OpenAtStartup::open);
        if (isOurs) {
            new OpenRequests(place -> {
                        Ui.later(() -> {
                            Shell window = Editors.page().getWorkbenchWindow().getShell();
                            window.setMinimized(false);
                            window.forceActive();
                        });
                        place.ifPresent(OpenAtStartup::open);
                    })
                    .schedule();
        }
    }

    private static void open(Path place) {
        Job.create("Opening " + place, progress -> {
                    AtomicReference<IResource> linked = new AtomicReference<>();
                    ResourcesPlugin.getWorkspace().run(inner -> linked.set(inWorkspace(place, inner)), progress);
                    // Only now that the operation has ended does the Project Explorer know of it.
                    IResource resource = Objects.requireNonNull(linked.get());
                    IResource shown = resource instanceof IContainer folder
                            ? firstModel(folder).orElse(folder)
                            : resource;
                    Ui.later(shown.exists() ? () -> show(shown) : () -> Editors.open(place));
                })
                .schedule();
    }

    private static boolean isNewWorkspace() {
        return ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
    }

    private static IResource inWorkspace(Path place, IProgressMonitor progress) throws CoreException {
        if (Files.isDirectory(place)) {
            return LinkedFolders.linkFolder(place, progress);
        }
        List<IFile> known = Documents.file(place);
        if (!known.isEmpty()) {
            known.get(0).refreshLocal(IResource.DEPTH_ZERO, progress);
            return known.get(0);
        }
        return LinkedFolders.linkFile(place, progress);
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
