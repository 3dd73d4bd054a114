package org.msn.tests.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.msn.dsl.ui.internal.project.GeneratedJava;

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

    /** A project that is opened again gets a new builder, as it does when Eclipse starts. */
    @Test
    void theFirstBuildOfARunDeletesTheJavaOfModelsThatHaveGone() throws Exception {
        var settings = new ProjectScope(project).getNode("org.msn.dsl.ui");
        settings.putBoolean(GeneratedJava.ENABLED, true);
        settings.put(GeneratedJava.PACKAGE, "p");
        settings.flush();
        for (String name : List.of("renamed", "deleted", "broken")) {
            file(name + ".msn", MODEL);
        }
        Robot.awaitEquals(List.of("BrokenModel.java", "DeletedModel.java", "RenamedModel.java"), this::classes);
        file("src-gen/p/Mine.java", "class Mine {}");

        Path folder = project.getLocation().toPath();
        project.close(null);
        Files.move(folder.resolve("renamed.msn"), folder.resolve("road.msn"));
        Files.delete(folder.resolve("deleted.msn"));
        Files.writeString(folder.resolve("broken.msn"), "network");
        project.getWorkspace()
                .run(
                        progress -> {
                            project.open(progress);
                            project.refreshLocal(IResource.DEPTH_INFINITE, progress);
                        },
                        null);
        Robot.awaitEquals(List.of("BrokenModel.java", "Mine.java", "RoadModel.java"), this::classes);

        project.getFile("broken.msn").delete(true, null);
        Robot.awaitEquals(List.of("Mine.java", "RoadModel.java"), this::classes);
    }

    private List<String> classes() throws CoreException {
        IFolder folder = project.getFolder("src-gen/p");
        return folder.exists()
                ? Arrays.stream(folder.members()).map(IResource::getName).toList()
                : List.of();
    }
}
