package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.ui.internal.session.SavedModels;

/** Runs {@code msn ide} while this workbench runs, which then opens the place as it would at its own start. */
class OpeningTest extends InProject {
    private static final Path WORKSPACE =
            ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();

    private final IProject models = project.getWorkspace().getRoot().getProject("Models");

    @TempDir
    Path folder;

    @AfterEach
    void deleteLinks() throws Exception {
        Robot.call(() -> Workbench.page().closeAllEditors(false));
        models.getWorkspace().run(progress -> models.delete(true, progress), null);
    }

    private static void ide(Path place) throws Exception {
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        System.getProperty("msn.jar"),
                        "ide",
                        place.toString(),
                        "--workspace",
                        WORKSPACE.toString())
                .redirectErrorStream(true)
                .start();
        assertEquals(
                "msn: handed over to the workbench that is running\n",
                new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, command.waitFor());
    }

    private static IFile awaitComputed(Path model) throws Exception {
        Robot.awaitEquals(
                model.getFileName() + " [0.4500000000]",
                () -> Workbench.page().getActiveEditor() == null
                        ? ""
                        : Workbench.page().getActiveEditor().getTitle() + " " + Workbench.column("Reliability"));
        IFile file = Robot.call(
                () -> Workbench.page().getActiveEditor().getEditorInput().getAdapter(IFile.class));
        assertEquals(model.toRealPath(), file.getLocation().toPath());
        return file;
    }

    @Test
    void opensAModelBesideTheWorkspaceAndSavesItWhereItLies() throws Exception {
        Path model = Files.writeString(WORKSPACE.resolveSibling("at home é.msn"), MODEL);
        ide(model);
        Editor editor = Editor.open(awaitComputed(model));
        editor.select("0.5").type("1");
        Robot.run(() -> editor.part().doSave(null));
        assertEquals(MODEL.replace("0.5", "1"), Files.readString(model));
    }

    @Test
    void showsTheModelsOfAFolderThatHoldsTheWorkspace() throws Exception {
        Path home = WORKSPACE.getParent();
        Path model = Files.writeString(home.resolve("a.msn"), MODEL);
        ide(home);
        IFile file = awaitComputed(model);
        assertEquals(home.getFileName() + " (models only)", file.getParent().getName());
        assertTrue(file.getParent().findMember("examples/papers/routing.msn").isLinked());
    }

    @Test
    void takesOnlyModelsFromAHugeFolder() throws Exception {
        for (int i = 0; i < 6_000; i++) {
            Files.createFile(folder.resolve("photo" + i));
        }
        Path first = Files.writeString(folder.resolve("first.msn"), MODEL);
        ide(folder);
        awaitComputed(first);

        Robot.call(() -> Workbench.page().closeAllEditors(false));
        Files.delete(first);
        Path second = Files.writeString(folder.resolve("second.msn"), MODEL);
        ide(second);
        IFile file = awaitComputed(second);
        assertEquals(folder.getFileName() + " (some models)", file.getParent().getName());
        assertEquals(
                List.of("second.msn"),
                Arrays.stream(file.getParent().members())
                        .map(IResource::getName)
                        .toList());
    }

    @Test
    void doesNotReadTheWholeDiskForTheRootFolder() throws Exception {
        ide(folder.getRoot());
        Robot.await("the folder", () -> Workbench.treeItems().contains("root (some models)"));
        assertTrue(models.getFolder("root (some models)").isVirtual());
        assertTrue(SavedModels.in(models.getFolder("root (some models)")).size() <= 200);
    }

    @Test
    void computesAModelInAReadOnlyFolderAndWritesNothingThere() throws Exception {
        Path model = Files.writeString(folder.resolve("line.msn"), MODEL);
        Files.setPosixFilePermissions(model, PosixFilePermissions.fromString("r--r--r--"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
        ide(folder);
        assertFalse(awaitComputed(model).getParent().isVirtual());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(model), files.toList());
        }
    }
}
