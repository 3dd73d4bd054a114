package org.msn.dsl.ui.internal.importer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.ui.internal.Editors;

/** File, Import, MSN: what {@code msn import} does, with a preview. */
public final class ImportWizard extends Wizard implements IImportWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import Network");
        addPage(new ImportPage(Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .map(IResource::getLocation)
                .map(IPath::toPath)));
    }

    @Override
    public boolean performFinish() {
        ImportPage page = (ImportPage) getStartingPage();
        Path file = page.target();
        try {
            AtomicFile.write(file, StandardCharsets.UTF_8, out -> out.write(page.model()));
            for (IFile linked : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                linked.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (IOException e) {
            page.setErrorMessage(AtomicFile.unwritable(file, e));
            return false;
        } catch (CoreException e) {
            page.setErrorMessage(e.getStatus().getMessage());
            return false;
        }
        Editors.open(file);
        return true;
    }
}
