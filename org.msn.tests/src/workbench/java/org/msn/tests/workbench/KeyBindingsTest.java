package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** This bundle's plugin.xml binds our keys to rivals, in each of the contexts that other plug-ins use. */
class KeyBindingsTest extends InProject {
    private final IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    private final List<IHandlerActivation> activations = new CopyOnWriteArrayList<>();
    private final List<String> rivalsRun = new CopyOnWriteArrayList<>();

    @BeforeEach
    void handleRivals() throws Exception {
        Robot.run(() -> List.of("format", "rename", "comment")
                .forEach(name ->
                        activations.add(handlers.activateHandler("org.msn.tests." + name, new AbstractHandler() {
                            @Override
                            public Object execute(ExecutionEvent event) {
                                return rivalsRun.add(name);
                            }
                        }))));
    }

    @AfterEach
    void dropRivals() throws Exception {
        Robot.run(() -> handlers.deactivateHandlers(activations));
    }

    @Test
    void ourKeysWinInAModelAndLeaveOtherFilesAlone() throws Exception {
        Editor model = Editor.open(file("untidy.msn", "param a=1"));
        var notes = file("notes.txt", "param a=1");
        Editor other = new Editor(Robot.call(() ->
                (ITextEditor) IDE.openEditor(Workbench.page(), notes, "org.eclipse.ui.genericeditor.GenericEditor")));

        model.press(SWT.MOD1 | SWT.MOD2, 'f');
        Robot.awaitEquals("param a = 1\n", model.document()::get);

        other.press(SWT.MOD1 | SWT.MOD2, 'f');
        other.press(SWT.MOD2 | SWT.MOD3, 'r');
        other.press(SWT.MOD1, '/');
        other.press(SWT.MOD1, '7');
        Robot.awaitEquals(List.of("format", "rename", "comment", "comment"), () -> rivalsRun);
        rivalsRun.clear();

        model.select("param").press(SWT.MOD1, '/');
        Robot.awaitEquals("// param a = 1\n", model.document()::get);
        model.press(SWT.MOD1, '7');
        Robot.awaitEquals("param a = 1\n", model.document()::get);
        model.press(SWT.MOD2 | SWT.MOD3, 'r');
        Robot.await("our dialog", () -> Workbench.says("New name:"));
        Robot.run(() -> Workbench.click("Rename", "Cancel"));
        assertEquals(List.of(), rivalsRun);
    }
}
