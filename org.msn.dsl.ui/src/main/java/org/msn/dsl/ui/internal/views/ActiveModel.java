package org.msn.dsl.ui.internal.views;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.ui.internal.session.Documents;
import org.msn.dsl.ui.internal.session.ModelSession;

/** Keeps a view in the session of the model that the active editor shows. */
final class ActiveModel implements IPartListener2 {
    private final IWorkbenchPage page;
    private final ModelSession.Observer observer;
    private final Runnable onNone;
    private @Nullable ModelSession session;

    ActiveModel(IWorkbenchPage page, ModelSession.Observer observer, Runnable onNone) {
        this.page = page;
        this.observer = observer;
        this.onNone = onNone;
    }

    void start() {
        page.addPartListener(this);
        onNone.run();
        follow();
    }

    void dispose() {
        page.removePartListener(this);
        leave();
    }

    Optional<ModelSession> session() {
        return Optional.ofNullable(session);
    }

    /** Selects some text in the active editor. */
    void reveal(Span span) {
        if (session != null
                && page.getActiveEditor() instanceof ITextEditor editor
                && span.end() <= session.document().getLength()) {
            editor.selectAndReveal(span.offset(), span.length());
        }
    }

    private void follow() {
        Optional<IDocument> document = Documents.of(page.getActiveEditor());
        if (!document.equals(session().map(ModelSession::document))) {
            leave();
            document.ifPresentOrElse(present -> session = ModelSession.join(present, observer), onNone);
        }
    }

    private void leave() {
        if (session != null) {
            session.leave(observer);
            session = null;
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        follow();
    }
}
