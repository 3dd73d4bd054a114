package org.msn.tests.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;

class GenerationTest extends InProject {
    private void inProperties(String packageName) throws Exception {
        Robot.start(() -> PreferencesUtil.createPropertyDialogOn(
                        Workbench.shell(), project, "org.msn.dsl.ui.project", null, null)
                .open());
        Robot.await("the page", () -> Workbench.says("ackage (optional)"));
        Robot.run(() -> {
            Workbench.click("Properties", "Generate Java");
            Workbench.field("Properties", "Package").setText(packageName);
        });
        Robot.screenshot("generation.png");
        Robot.run(() -> Workbench.click("Properties", "Apply and Close"));
    }

    @Test
    void theBuilderKeepsJavaInStepWhileItIsSwitchedOn() throws Exception {
        IFile model = file("line.msn", MODEL);
        IFile java = project.getFile("src-gen/com/example/LineModel.java");
        inProperties("com.example");
        Robot.await("the class", () -> java.exists() && java.readString().contains("Question supply()"));
        file("line.msn", MODEL.replace("Supply", "Rescue"));
        Robot.await("the new method", () -> java.readString().contains("Question rescue()"));
        model.move(project.getFullPath().append("road.msn"), true, null);
        IFile moved = project.getFile("src-gen/com/example/RoadModel.java");
        Robot.await("the renamed class", () -> moved.exists() && !java.exists());
        inProperties("");
        Robot.await("no class", () -> !moved.exists());
    }
}
