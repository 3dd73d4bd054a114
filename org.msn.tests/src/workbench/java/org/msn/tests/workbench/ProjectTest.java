package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.msn.dsl.ui.internal.project.Nature;

class ProjectTest extends InProject {
    private static final String USER = "import \"values.msn\"\n"
            + MODEL.replace("0.5", "p").replace("  demand", "  require reliability >= 40%\n  demand");

    @Test
    void theBuilderMarksClosedFilesAndThoseThatImportAChangedOne() throws Exception {
        IFile user = file("user.msn", USER);
        Robot.await("the missing import", () -> markers(user).toString().contains("values.msn' does not exist"));
        IFile values = file("values.msn", "param p = 0.5");
        Robot.awaitEquals(List.of(), () -> markers(user));

        file("values.msn", "param p = 0.4");
        Robot.awaitEquals(
                List.of("10: 'Supply' misses its requirement: the reliability is 0.3600000000"), () -> markers(user));

        file("values.msn", "param q = 1/0");
        Robot.awaitEquals(List.of("1: This is a division by 0"), () -> markers(values));
        Robot.await(
                "the importer's errors alone",
                () -> markers(user).size() == 2 && !markers(user).toString().contains("requirement"));
    }

    @Test
    void theBuilderAndTheEditorFollowATable() throws Exception {
        IFile user = file("user.msn", USER.replace("import \"values.msn\"", "random p from \"values.csv\""));
        Robot.await("the missing table", () -> markers(user).toString().contains("values.csv' does not exist"));
        file("values.csv", "p\n0.5\n0.5\n");
        Robot.awaitEquals(List.of(), () -> markers(user));
        file("values.csv", "p\n0.5\n0.3\n");
        Robot.awaitEquals(
                List.of("10: 'Supply' misses its requirement: the reliability is 0.3600000000"), () -> markers(user));

        Editor.open(user);
        Robot.awaitEquals(List.of("0.3600000000"), () -> Workbench.column("Reliability"));
        file("values.csv", "p\n0.5\n");
        Robot.awaitEquals(List.of("0.4500000000"), () -> Workbench.column("Reliability"));
    }

    @Test
    void theBuilderLeavesOtherFilesAlone() throws Exception {
        IFile bystander = file("bystander.msn", "network N { node lonely }");
        Robot.await("the warning", () -> markers(bystander).size() == 1);
        long id = bystander.findMarkers(IMarker.PROBLEM, true, 0)[0].getId();
        IFile changed = file("changed.msn", "param");
        Robot.await("the error", () -> markers(changed).size() == 1);
        assertTrue(bystander.getMarker(id).exists());
    }

    @Test
    void theBuilderFollowsAnImportIntoAnotherProject() throws Exception {
        IProject library = project.getWorkspace().getRoot().getProject("library");
        library.create(null);
        library.open(null);
        library.getFile("values.msn").write("param p = 0.1".getBytes(StandardCharsets.UTF_8), true, false, false, null);
        IFile user = file("user.msn", USER.replace("values", "../library/values"));
        Robot.await("the missed requirement", () -> markers(user).size() == 1);
        library.getFile("values.msn").write("param p = 1".getBytes(StandardCharsets.UTF_8), true, false, false, null);
        Robot.awaitEquals(List.of(), () -> markers(user));
        library.delete(true, null);
    }

    @Test
    void aClosedFileGetsTheMarkersOfItsSavedTextBack() throws Exception {
        file("values.msn", "param p = 0.4");
        IFile user = file("user.msn", USER);
        Editor editor = Editor.open(user);
        Robot.await("the missed requirement", () -> markers(user).size() == 1);
        editor.select("40%").type("30%");
        Robot.await(
                "the met requirement",
                () -> Workbench.column("Requirement").equals(List.of("met (>= 30%)"))
                        && markers(user).isEmpty());
        Robot.call(() -> Workbench.page().closeAllEditors(false));
        Robot.await("the missed requirement again", () -> markers(user).size() == 1);
    }

    @Test
    void theWizardsMakeAProjectAndAModelThatRun() throws Exception {
        finishWizard("newProject", "New MSN Project", "fresh");
        IProject fresh = project.getWorkspace().getRoot().getProject("fresh");
        Robot.awaitEquals(List.of("Delivery"), () -> Workbench.column("Analysis"));
        assertTrue(fresh.hasNature(Nature.ID));
        Robot.call(() -> Workbench.page().closeAllEditors(false));
        fresh.delete(true, null);

        finishWizard("newModel", "New MSN Model", "second");
        Robot.awaitEquals(List.of("Delivery"), () -> Workbench.column("Analysis"));
        assertTrue(project.getFile("second.msn").exists());
    }

    @Test
    void theExamplesWizardOpensTheBackbone() throws Exception {
        finishWizard("newExamples", "New MSN Examples", "Examples");
        IProject examples = project.getWorkspace().getRoot().getProject("Examples");
        Robot.await("the results", () -> Workbench.says("4 results, up to date."));
        assertTrue(examples.getFile("papers/routing.msn").exists());
        assertEquals(0, examples.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
        Editor editor =
                new Editor(Robot.call(() -> (ITextEditor) Workbench.page().getActiveEditor()));
        Robot.run(() -> {
            Workbench.showDetail("Importance");
            editor.viewer().setTopIndex(8);
        });
        Robot.screenshot("backbone.png");
        Robot.call(() -> Workbench.page().closeAllEditors(false));
        examples.delete(true, null);
    }

    private void finishWizard(String id, String title, String name) throws Exception {
        Robot.start(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard("org.msn.dsl.ui." + id)
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
            return new WizardDialog(Workbench.shell(), wizard).open();
        });
        Robot.await("the wizard", () -> Workbench.dialog(title).isPresent());
        Robot.run(() -> {
            Workbench.in(title, Text.class).stream()
                    .filter(text -> text.getEditable() && !text.getText().equals(project.getName()))
                    .findFirst()
                    .orElseThrow()
                    .setText(name);
            Workbench.click(title, "Finish");
        });
        Robot.await("the end of the wizard", () -> Workbench.dialog(title).isEmpty());
    }

    @Test
    void thePreferencesSetTheTimeLimitAndWhenToCompute() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        Robot.await("the result", () -> Workbench.says("1 result, up to date."));
        inPreferences(() -> {
            Workbench.in("Preferences", Text.class).stream()
                    .filter(text -> text.getText().equals("60"))
                    .findFirst()
                    .orElseThrow()
                    .setText("1");
            Workbench.click("Preferences", "Compute while typing");
        });
        try {
            editor.select("0.5").type("1");
            Robot.await(
                    "the notice",
                    () -> Workbench.says("Save the model to compute it. These results are of an earlier text."));
            Robot.run(() -> editor.part().doSave(null));
            Robot.awaitEquals(List.of("0.9000000000"), () -> Workbench.column("Reliability"));

            Editor.open(file(
                    "dense.msn",
                    ReliabilityViewTest.endless()
                            .replaceFirst("sweep.*", "budget 40 }")
                            .replace("defaults", "defaults cost 1")));
            Robot.await(
                    "an inexact result",
                    () -> Workbench.column("Kind").toString().matches(".(bounds|estimate)."));
        } finally {
            inPreferences(() -> Workbench.click("Preferences", "Restore Defaults"));
        }
    }

    private static void inPreferences(Runnable change) throws Exception {
        Robot.start(() -> PreferencesUtil.createPreferenceDialogOn(
                        Workbench.shell(), "org.msn.dsl.ui.preferences", null, null)
                .open());
        Robot.await("the page", () -> Workbench.says("ime limit for each result"));
        Robot.run(change);
        Robot.run(() -> Workbench.click("Preferences", "Apply and Close"));
    }
}
