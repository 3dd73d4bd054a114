package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** An open editor, driven from the test thread. */
record Editor(ITextEditor part) {
    static Editor open(IFile file) throws Exception {
        return new Editor(Robot.call(() -> (ITextEditor) IDE.openEditor(Workbench.page(), file)));
    }

    IDocument document() {
        return part.getDocumentProvider().getDocument(part.getEditorInput());
    }

    StyledText widget() {
        return (StyledText) part.getAdapter(Control.class);
    }

    int offsetOf(String text) {
        int offset = document().get().indexOf(text);
        assertTrue(offset >= 0, () -> text + " is not in " + document().get());
        return offset;
    }

    Editor select(String text) throws Exception {
        Robot.run(() -> part.selectAndReveal(offsetOf(text), text.length()));
        return this;
    }

    Editor placeAfter(String text) throws Exception {
        Robot.run(() -> part.selectAndReveal(offsetOf(text) + text.length(), 0));
        return this;
    }

    void type(String text) throws Exception {
        Robot.type(Robot.call(this::widget), text);
    }

    /** Presses a key that is bound to a command, and does not wait for it. */
    void press(int modifiers, char key) throws Exception {
        Robot.await("the focus", () -> {
            Workbench.shell().forceActive();
            Workbench.page().activate(part);
            return widget().forceFocus();
        });
        Robot.start(() -> {
            Robot.press(widget(), modifiers, key);
            return null;
        });
    }

    void command(String id) throws Exception {
        Robot.call(() -> execute(id));
    }

    Object execute(String id) throws Exception {
        Workbench.page().activate(part);
        return part.getSite().getService(IHandlerService.class).executeCommand(id, null);
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) part.getAdapter(ITextOperationTarget.class);
    }

    String selectedText() {
        return widget().getSelectionText();
    }

    /** For the UI thread: the annotations of the text, each made into words with the text that it marks. */
    List<String> annotations(BiFunction<Annotation, String, String> words) throws Exception {
        var model = viewer().getAnnotationModel();
        List<String> found = new ArrayList<>();
        for (var annotations = model.getAnnotationIterator(); annotations.hasNext(); ) {
            var annotation = annotations.next();
            var position = model.getPosition(annotation);
            if (position != null && !position.isDeleted()) {
                Optional.ofNullable(words.apply(annotation, document().get(position.offset, position.length)))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    void complete() throws Exception {
        command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    }

    /** For the UI thread. */
    StyleRange styleOf(String text) {
        return Objects.requireNonNullElseGet(widget().getStyleRangeAtOffset(offsetOf(text)), StyleRange::new);
    }

    /** For the UI thread: each squiggle's message, after the text that it marks. */
    List<String> squiggles() throws Exception {
        return annotations((annotation, text) ->
                annotation.getType().matches(".*\\.(error|warning)") ? text + ": " + annotation.getText() : null);
    }
}
