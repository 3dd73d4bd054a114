package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.msn.dsl.internal.problems.Message;

/** What people type and save gets the same in the editor as in the command. */
class InputTest extends InProject {
    private static final String ACCENTED = MODEL.replace("depot", "Zürich");

    @Test
    void everySlipIsMarkedAtItsPlace() throws Exception {
        Editor editor = Editor.open(file("slip.msn", ""));
        for (Slip slip : Slip.all(Path.of("../../src/test/resources/slips.txt"))) {
            Robot.run(() -> editor.document().set(Slip.complete(slip.typed())));
            Robot.awaitEquals(
                    slip.messages().stream()
                            .map(message -> message.replaceFirst(" \\| ", ": "))
                            .sorted()
                            .toList(),
                    () -> editor.squiggles().stream().sorted().toList());
        }
    }

    private IFile saved(String name, String text, String charset) throws Exception {
        IFile file = project.getFile(name);
        file.write(text.getBytes(charset), true, false, false, null);
        return file;
    }

    @Test
    void everySavedFormGivesTheSameResultAndIsSavedWhole() throws Exception {
        List<List<String>> forms = List.of(
                List.of("\uFEFF" + ACCENTED, "UTF-8"),
                List.of("\uFEFF" + ACCENTED, "UTF-16LE"),
                List.of("\uFEFF" + ACCENTED, "UTF-16BE"),
                List.of(ACCENTED, "windows-1252"),
                List.of(ACCENTED.replace("\n", "\r\n"), "UTF-8"),
                List.of(ACCENTED.replace("\n", "\r").strip(), "UTF-8"),
                List.of(ACCENTED.replace("  ", "\t\u00A0").replaceFirst("ü", "u\u0308"), "UTF-8"));
        for (List<String> form : forms) {
            IFile file = saved("é #" + forms.indexOf(form) + " 100%.MSN", form.get(0), form.get(1));
            Editor editor = Editor.open(file);
            editor.select("0.5").type("1");
            Robot.awaitEquals(List.of("0.9000000000"), () -> Workbench.column("Reliability"));
            Robot.awaitEquals(
                    form.get(1).startsWith("windows") ? List.of("ü: " + Message.GUESSED_ENCODING.format()) : List.of(),
                    editor::squiggles);
            Robot.run(() -> editor.part().doSave(null));
            assertEquals(
                    form.get(0).replace("0.5", "1"),
                    new String(file.readAllBytes(), form.get(1).replace("windows-1252", "UTF-8")));

            Robot.awaitEquals(List.of(), editor::squiggles);
            Robot.call(() -> Workbench.page().closeAllEditors(false));
        }
    }

    @Test
    void whatLiesPastALimitIsRefusedByName() throws Exception {
        Editor editor = Editor.open(file("deep.msn", "param p = " + "(".repeat(5_000)));
        Robot.awaitEquals(List.of("(: An expression may have at most 100 levels of nesting"), editor::squiggles);
        IFile binary = saved("sheet.msn", "PK\3\4\0\0", "UTF-8");
        Robot.await("the marker", () -> markers(binary).toString().contains("is not a text file"));
    }
}
