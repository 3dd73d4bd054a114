package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest extends InProject {
    @Test
    void marksAnErrorWhileItIsTypedAndClearsIt() throws Exception {
        IFile file = file("line.msn", MODEL);
        Editor editor = Editor.open(file);
        editor.select("0.9").type("95");
        String message = "A probability must lie between 0 and 1, but this is 95. Did you mean 95%?";
        Robot.awaitEquals(List.of("4: " + message), () -> markers(file));
        Robot.awaitEquals(List.of("95: " + message), editor::squiggles);
        assertTrue(Robot.call(editor.part()::isDirty));
        Robot.screenshot("error.png");

        editor.type("%");
        Robot.awaitEquals(List.of(), () -> markers(file));
    }

    @Test
    void fillsInATemplateBlankByBlank() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL + "anal"));
        editor.placeAfter("}\nanal").complete();
        Robot.awaitEquals(List.of("analysis", "analysis with a demand"), Workbench::proposals);
        Robot.run(() -> Workbench.proposalList().orElseThrow().setSelection(1));
        editor.type("\r");
        Robot.awaitEquals("Name", editor::selectedText);
        editor.type("\t");
        Robot.awaitEquals("Network", editor::selectedText);
        assertTrue(editor.document().get().endsWith("analysis Name on Network {\n  demand 1 from s to t\n}"));
    }

    @Test
    void forgetsTheErrorsOfATextThatWasNotSaved() throws Exception {
        IFile file = file("line.msn", MODEL);
        Editor.open(file).select("0.9").type("95");
        Robot.await("the marker", () -> markers(file).size() == 1);
        Robot.call(() -> Workbench.page().closeAllEditors(false));
        Robot.awaitEquals(List.of(), () -> markers(file));
    }

    @Test
    void marksAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("shared.msn"), "param p = 0.5");
        Path file = Files.writeString(folder.resolve("OUTSIDE.MSN"), "import \"shared.msn\"\nparam q = p / 0");
        Editor editor = new Editor(Robot.call(
                () -> (ITextEditor) IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(file.toUri()))));
        Robot.awaitEquals(List.of("0: This is a division by 0"), editor::squiggles);
    }

    @Test
    void completesTheNameOfANode() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL.replace("to \"St. Gallen\"", "to ")));
        editor.placeAfter("plant to ").complete();
        Robot.awaitEquals(List.of("\"St. Gallen\"", "depot", "plant"), Workbench::proposals);
        Robot.screenshot("completion.png");
        editor.type("de");
        Robot.awaitEquals(List.of("depot"), Workbench::proposals);
        editor.type("\r");
        Robot.await("the name", () -> editor.document().get().contains("from plant to depot\n}"));
        Robot.awaitEquals(List.of("0.9000000000"), () -> Workbench.column("Reliability"));
    }

    @Test
    void completesAKeyword() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL.replace("on Line {", "on Line { re")));
        editor.placeAfter("{ re").complete();
        Robot.awaitEquals(List.of("report", "require"), Workbench::proposals);
        editor.type("\r");
        Robot.await("the keyword", () -> editor.document().get().contains("{ report\n"));
    }

    @Test
    void coloursTheTextAndFollowsACommentOverManyLines() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL + "// the end */\n"));
        Robot.awaitEquals(SWT.BOLD, () -> editor.styleOf("analysis").fontStyle);
        var colours = Robot.call(() -> Stream.of("analysis", "binary", "0.9", "\"St.", "// the", "plant")
                .map(text -> editor.styleOf(text).foreground)
                .toList());
        assertEquals(colours.size(), colours.stream().distinct().count(), colours::toString);

        editor.placeAfter("Line {").type("/*");
        Robot.awaitEquals(colours.get(4), () -> editor.styleOf("analysis").foreground);
        editor.select("/*").type(" ");
        Robot.awaitEquals(colours.get(0), () -> editor.styleOf("analysis").foreground);
        assertEquals(colours.get(5), Robot.call(() -> editor.styleOf("plant").foreground));
    }
}
