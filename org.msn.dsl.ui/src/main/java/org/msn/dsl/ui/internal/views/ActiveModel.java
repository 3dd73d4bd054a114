package org.msn.dsl.ui.internal.views;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.session.ModelSession;

/** Keeps an observer in the session of the model that some editor shows, whichever that is at the time. */
final class ActiveModel implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Supplier<@Nullable IEditorPart> editor;
    private final ModelSession.Observer observer;
    private final Runnable onChange;
    private @Nullable ModelSession session;
    private boolean disposed;

    /** Creates a follower that runs {@code onChange} before the observer hears of another model, or of none. */
    ActiveModel(
            IWorkbenchPage page,
            Supplier<@Nullable IEditorPart> editor,
            ModelSession.Observer observer,
            Runnable onChange) {
        this.page = page;
        this.editor = editor;
        this.observer = observer;
        this.onChange = onChange;
    }

    void start() {
        page.addPartListener(this);
        onChange.run();
        follow();
    }

    void dispose() {
        disposed = true;
        page.removePartListener(this);
        leave();
    }

    Optional<ModelSession> session() {
        return Optional.ofNullable(session);
    }

    private void follow() {
        Optional<IDocument> document = Documents.of(editor.get());
        // A listener that is removed during an event still hears of that event.
        if (!disposed && !document.equals(session().map(ModelSession::document))) {
            leave();
            onChange.run();
            document.ifPresent(present -> session = ModelSession.join(present, observer));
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
