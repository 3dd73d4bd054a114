package org.msn.dsl.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.session.ModelSession;

/**
 * Marks the other mentions of the name at the caret: of that very node, say, and not of its namesake in another
 * network.
 */
public final class Occurrences extends ViewerFollower {
    private static final String MARK = "org.eclipse.ui.genericeditor.text";
    private static final String TOGGLE = "org.eclipse.ui.genericeditor.togglehighlight";

    private final BackgroundTask search = new BackgroundTask("Marking occurrences");
    private final Annotations marks = new Annotations();
    private Runnable stopListening = () -> {};

    @Override
    void connect(ITextViewer viewer, IDocument document) {
        if (viewer.getSelectionProvider() instanceof IPostSelectionProvider selections) {
            ISelectionChangedListener listener = event -> mark(viewer, document);
            selections.addPostSelectionChangedListener(listener);
            stopListening = () -> selections.removePostSelectionChangedListener(listener);
        }
    }

    @Override
    void disconnect() {
        search.cancel();
        stopListening.run();
    }

    private void mark(ITextViewer viewer, IDocument document) {
        Object toggle = PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(TOGGLE)
                .getState(RegistryToggleState.STATE_ID)
                .getValue();
        int caret = viewer.getSelectedRange().x;
        Path file = Documents.path(document);
        String text = document.get();
        search.run(
                progress -> Boolean.FALSE.equals(toggle)
                        ? List.<Span>of()
                        : EditorServices.occurrences(new SourceText(file, text), caret, ModelSession.OPEN_TEXTS),
                spans -> marks.replace(
                        viewer,
                        document.get().equals(text) ? spans : List.of(),
                        span -> new Annotation(MARK, false, null),
                        span -> span));
    }
}
