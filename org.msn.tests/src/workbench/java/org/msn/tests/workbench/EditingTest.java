package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.ui.internal.Editors;

/** That each editor service is wired into Eclipse. What the services answer is tested without it. */
class EditingTest extends InProject {
    private static final String USER = "import \"line.msn\"\nanalysis Other on Line { demand 1 from plant to depot }\n";

    @Test
    void explainsWhatThePointerRestsOn() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL.replace("  arc road", "  // The <old> road.\n  arc road")));
        editor.placeAfter("arc ro").command(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
        Robot.await(
                "the hover",
                () -> Robot.visible(StyledText.class).stream()
                        .anyMatch(text -> text.getText().contains("The <old> road.")
                                && text.getText().contains("Mean: 0.9")));
        Robot.screenshot("hover.png");
        Robot.run(() -> Robot.visible(Shell.class).stream()
                .filter(shell -> shell.getParent() != null)
                .forEach(Shell::close));
    }

    @Test
    void goesToADeclarationInAnotherFile() throws Exception {
        file("line.msn", MODEL);
        Editor.open(file("user.msn", USER)).placeAfter("to dep").command("org.eclipse.ui.edit.text.open.hyperlink");
        Robot.awaitEquals(
                "line.msn depot",
                () -> Workbench.page().getActiveEditor().getTitle() + " "
                        + new Editor((ITextEditor) Workbench.page().getActiveEditor()).selectedText());
    }

    @Test
    void findsReferencesInClosedFiles() throws Exception {
        file("user.msn", USER);
        Editor.open(file("line.msn", MODEL)).placeAfter(", dep").command("org.eclipse.ui.genericeditor.findReferences");
        Robot.awaitEquals(List.of("line.msn", "line.msn", "line.msn", "user.msn"), () -> Workbench.column("File"));
        Robot.run(() -> Workbench.selectRow("File", 3));
        Robot.awaitEquals("user.msn", () -> Workbench.page().getActiveEditor().getTitle());
    }

    @Test
    void renamesAcrossImportsAndRefusesATakenName() throws Exception {
        IFile user = file("user.msn", USER);
        Editor editor = Editor.open(file("line.msn", MODEL));
        rename(editor.placeAfter(", dep"), "plant");
        Robot.await("the refusal", () -> Workbench.says("The name 'plant' is taken"));
        Robot.run(() -> Workbench.click("Rename", "OK"));

        rename(editor, "to");
        Robot.awaitEquals(MODEL.replace("depot", "\"to\""), editor.document()::get);
        assertEquals(
                USER.replace("depot", "\"to\""), Editor.open(user).document().get());
        Robot.awaitEquals(List.of("0.9000000000"), () -> Workbench.column("Reliability"));
    }

    private static void rename(Editor editor, String name) throws Exception {
        Robot.start(() -> editor.execute("org.msn.dsl.ui.rename"));
        Robot.await("the dialog", () -> Workbench.says("New name:"));
        Robot.run(() -> {
            assertEquals("depot", Workbench.in("Rename", Text.class).get(0).getText());
            Workbench.in("Rename", Text.class).get(0).setText(name);
            Workbench.click("Rename", "OK");
        });
    }

    @Test
    void marksTheOccurrencesOfANameButNotOfItsNamesake() throws Exception {
        Editor editor = Editor.open(file("line.msn", "param depot = 1\n" + MODEL));
        editor.placeAfter(", dep");
        Robot.awaitEquals(
                List.of("depot", "depot", "depot"),
                () -> editor.annotations(
                        (mark, text) -> mark.getType().equals("org.eclipse.ui.genericeditor.text") ? text : null));
    }

    @Test
    void theOutlineFollowsTheTextAndSelectsInIt() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        Robot.await("the outline", () -> Workbench.treeItems().contains("arc road plant -> depot"));
        editor.select("road").type("lane");
        Robot.await("the new name", () -> Workbench.treeItems().contains("arc lane plant -> depot"));
        Robot.run(() -> Robot.visible(Tree.class)
                .forEach(tree -> Workbench.flatten(tree.getItems())
                        .filter(item -> item.getText().startsWith("arc rail"))
                        .forEach(item -> {
                            tree.setSelection(item);
                            var event = new Event();
                            event.item = item;
                            tree.notifyListeners(SWT.Selection, event);
                        })));
        Robot.awaitEquals("rail", editor::selectedText);
    }

    @Test
    void foldsBlocksEvenIfTheyAreNotIndented() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL.replace("  ", " ").replace("\n ", "\n")));
        Robot.awaitEquals(List.of("network Line {", "", "analysis Supply on Line {"), () -> {
            editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
            return editor.widget().getText().lines().toList();
        });
    }

    @Test
    void jumpsToTheMatchingBracket() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        editor.placeAfter("Line {").command("org.eclipse.ui.genericeditor.gotoMatchingBracket");
        assertEquals(
                5,
                Robot.call(() -> editor.widget().getLineAtOffset(editor.widget().getCaretOffset())));
    }

    @Test
    void togglesCommentsAndIndents() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        editor.select("demand").command("org.msn.dsl.ui.toggleComment");
        assertEquals(MODEL.replace("demand", "// demand"), editor.document().get());
        editor.command("org.msn.dsl.ui.toggleComment");
        assertEquals(MODEL, editor.document().get());

        Editor fresh = Editor.open(file("fresh.msn", "network N {"));
        fresh.placeAfter("{").type("\r\r}");
        assertEquals("network N {\n  \n}", fresh.document().get());
    }

    @Test
    void formatsAsOneStepToUndo() throws Exception {
        String untidy = "param a=1 param b=2";
        Editor editor = Editor.open(file("untidy.msn", untidy));
        editor.command("org.msn.dsl.ui.format");
        Robot.awaitEquals("param a = 1\nparam b = 2\n", editor.document()::get);
        editor.command("org.eclipse.ui.edit.undo");
        Robot.awaitEquals(untidy, editor.document()::get);
    }

    @Test
    void keepsItsColoursThroughALargeFormatting() throws Exception {
        Editor editor = Editor.open(file(
                "long.msn",
                IntStream.range(0, 500).mapToObj(i -> "param p" + i + "=1 ").collect(Collectors.joining())
                        + "network N{}"));
        editor.command("org.msn.dsl.ui.format");
        Robot.await("the new text", () -> editor.document().get().endsWith("param p499 = 1\nnetwork N { }\n"));
        Robot.awaitEquals(
                List.of(SWT.BOLD, SWT.NORMAL),
                () -> List.of(editor.styleOf("network").fontStyle, editor.styleOf("p499").fontStyle));
    }

    @Test
    void offersQuickFixesInAndOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        String slip = MODEL.replace("0.9", "90");
        Path outside = Files.writeString(folder.resolve("outside.msn"), MODEL);
        for (Editor editor : List.of(
                Editor.open(file("line.msn", MODEL)),
                new Editor(Robot.call(() -> Editors.open(outside).orElseThrow())))) {
            for (String beforeTheCaret : List.of("1, 9", "1, 90", "1, 90)", "arc road")) {
                Robot.run(() -> {
                    Workbench.page().activate(editor.part());
                    editor.document().set(slip);
                });
                Robot.await("the error", () -> editor.squiggles().toString().startsWith("[90: "));
                editor.placeAfter(beforeTheCaret).command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
                Robot.awaitEquals(List.of("Change to '90%'"), Workbench::proposals);
                editor.type("\r");
                Robot.awaitEquals(MODEL.replace("0.9", "90%"), editor.document()::get);
                Robot.awaitEquals(List.of(), editor::squiggles);
            }
        }
    }

    @Test
    void showsEachReliabilityAboveItsAnalysis() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        Callable<List<String>> headlines =
                () -> editor.annotations((mark, text) -> mark.getType().endsWith("inlined") ? drawnLabel(mark) : null);
        Robot.awaitEquals(List.of("reliability 0.4500000000"), headlines);
        editor.select("0.5").type("1");
        Robot.awaitEquals(List.of("reliability 0.9000000000"), headlines);
    }

    /** Eclipse has no API to read back what a code mining shows. */
    private static String drawnLabel(Annotation mining) {
        try {
            var field = mining.getClass().getDeclaredField("fMinings");
            field.setAccessible(true);
            return ((List<?>) field.get(mining))
                    .stream().map(each -> ((ICodeMining) each).getLabel()).collect(Collectors.joining());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Eclipse keeps its code minings elsewhere now", e);
        }
    }
}
