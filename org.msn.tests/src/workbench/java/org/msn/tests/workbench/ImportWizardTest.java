package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class ImportWizardTest extends InProject {
    private static final String TITLE = "Import Network";

    private static void fill(String label, String text) throws Exception {
        Robot.run(() -> Workbench.field(TITLE, label).setText(text));
    }

    private static void awaitText(String part) throws Exception {
        Robot.await(
                part,
                () -> Workbench.in(TITLE, Text.class).stream()
                        .anyMatch(text -> text.getText().contains(part)));
    }

    @Test
    void importsTheSelectedTableWithAPreviewAndOpensTheModel() throws Exception {
        IFile table = file("links.csv", "From;To;Capacity\nZürich;Bern;2,5\nBern;Bern;1\nBern;Genève;\n");
        Robot.start(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getImportWizardRegistry()
                    .findWizard("org.msn.dsl.ui.import")
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(table));
            return new WizardDialog(Workbench.shell(), wizard).open();
        });
        Robot.await("the wizard", () -> Workbench.dialog(TITLE).isPresent());
        awaitText("Row 4, column 'Capacity': this arc has no capacity. Give [Missing capacity]");
        fill("Missing capacity", "3");
        fill("Availability:", "90%");
        awaitText("The self-loop at 'Bern' is dropped");
        Robot.screenshot("import.png");
        Robot.run(() -> Workbench.in(TITLE, TabFolder.class).get(0).setSelection(3));
        Robot.screenshot("import-other.png");
        Robot.run(() -> Workbench.in(TITLE, TabFolder.class).get(0).setSelection(1));
        fill("From:", "Zürich");
        fill("To:", "Genève");
        awaitText("demand 1 from Zürich to Genève");
        Robot.run(() -> Workbench.click(TITLE, "Finish"));
        Robot.awaitEquals(List.of("0.8100000000"), () -> Workbench.column("Reliability"));
        assertTrue(project.getFile("links.msn").readString().contains("capacity binary(2, availability)"));
    }
}
