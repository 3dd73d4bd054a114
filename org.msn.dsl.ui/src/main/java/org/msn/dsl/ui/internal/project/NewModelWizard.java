package org.msn.dsl.ui.internal.project;

import java.io.InputStream;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.msn.dsl.ui.internal.Editors;

/** Makes a model that runs as it is, for the user to change. */
public final class NewModelWizard extends BasicNewResourceWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        super.init(workbench, selection);
        setWindowTitle("New MSN Model");
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("model", selection) {
            @Override
            protected InputStream getInitialContents() {
                return Objects.requireNonNull(NewModelWizard.class.getResourceAsStream("/starter/model.msn"));
            }
        };
        page.setTitle("MSN Model");
        page.setDescription("A small network with one analysis, to start from.");
        page.setFileExtension("msn");
        page.setFileName("network.msn");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (file != null) {
            selectAndReveal(file);
            Editors.open(file.getLocation().toPath());
        }
        return file != null;
    }
}
