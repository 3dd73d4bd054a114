package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person types is what is saved. */
class TypingTest extends InProject {
    /** A typist's pause, in which the Generic Editor would open its list. No test here depends on its being short. */
    private static final long PAUSE_MILLIS = 30;

    private static Editor focused(IFile file) throws Exception {
        Editor editor = Editor.open(file);
        Robot.await("the focus", () -> editor.widget().forceFocus());
        return editor;
    }

    /** The indents are left to the editor. */
    private static void typeLines(Editor editor, String text) throws Exception {
        for (String line : text.lines().toList()) {
            editor.type(line.strip());
            Thread.sleep(PAUSE_MILLIS);
            editor.type("\r");
        }
    }

    private static List<String> stripped(String text) {
        return text.lines().map(String::strip).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge.msn", "backbone.msn"})
    void anExampleIsSavedAsItWasTyped(String name) throws Exception {
        String example = Files.readString(Path.of("examples", name));
        IFile file = file(name, "");
        Editor editor = focused(file);
        typeLines(editor, example);
        Robot.run(() -> editor.part().doSave(null));
        assertEquals(stripped(example), stripped(file.readString()));
    }

    @Test
    void enterEndsALineWhoseLastNameIsTheStartOfAnother() throws Exception {
        String model = """
                network N {
                  node s, t, tt
                  arc a: s -> t capacity { 0: 0.5, 1: rest }
                  arc b: t -> tt capacity binary(1, 0.5)
                }
                analysis A on N {
                  demand 1 from s to t
                  report paths
                }
                """;
        Editor editor = focused(file("line.msn", ""));
        typeLines(editor, model);
        assertEquals(model, editor.document().get());
        Robot.awaitEquals(List.of("0.5000000000"), () -> Workbench.column("Reliability"));
    }

    @Test
    void theArrowKeysMoveTheCaretAfterAWord() throws Exception {
        Editor editor = focused(file("line.msn", MODEL));
        editor.placeAfter("Line {").type(" a");
        Thread.sleep(PAUSE_MILLIS);
        Robot.run(() -> Robot.press(editor.widget(), SWT.NONE, SWT.ARROW_DOWN));
        assertEquals(
                1,
                Robot.call(() -> editor.widget().getLineAtOffset(editor.widget().getCaretOffset())));
    }

    @Test
    void aBraceClosesItselfAndIsTypedOver() throws Exception {
        Editor editor = focused(file("line.msn", ""));
        editor.type("network N {\b{");
        assertEquals("network N {}", editor.document().get());
        editor.type("\rnode a");
        assertEquals("network N {\n  node a\n}", editor.document().get());
        editor.type("\r} // end");
        assertEquals("network N {\n  node a\n} // end", editor.document().get());
    }
}
