package org.msn.dsl.ui.internal.editor;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Ui;

/**
 * Activates the context of our keys in an editor that shows a model. It lies within the Generic Editor's context, so
 * there it wins over the keys of other plug-ins, and elsewhere it leaves them alone.
 */
public final class KeyBindings extends ViewerFollower {
    private static final String CONTEXT = Ui.BUNDLE + ".modelContext";

    private Runnable deactivate = () -> {};

    @Override
    void connect(ITextViewer viewer, IDocument document) {
        // Later, as the editor is still being made.
        Ui.later(() -> editorOf(viewer).ifPresent(editor -> {
            disconnect();
            IContextService contexts = editor.getSite().getService(IContextService.class);
            IContextActivation activation = contexts.activateContext(CONTEXT);
            deactivate = () -> contexts.deactivateContext(activation);
        }));
    }

    @Override
    void disconnect() {
        deactivate.run();
        deactivate = () -> {};
    }

    private static Optional<IEditorPart> editorOf(ITextViewer viewer) {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(editor -> Documents.of(editor).isPresent())
                .filter(editor ->
                        Objects.equals(editor.getAdapter(ITextOperationTarget.class), viewer.getTextOperationTarget()))
                .findFirst();
    }
}
