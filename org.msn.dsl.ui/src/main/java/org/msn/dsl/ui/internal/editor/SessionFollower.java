package org.msn.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.msn.dsl.ui.internal.session.ModelSession;

/** A part of the editor that keeps up with the session of the document that it shows. */
abstract class SessionFollower extends ViewerFollower {
    private Runnable leave = () -> {};

    abstract ModelSession.Observer observe(ITextViewer viewer, IDocument document);

    @Override
    final void connect(ITextViewer viewer, IDocument document) {
        ModelSession.Observer observer = observe(viewer, document);
        ModelSession session = ModelSession.join(document, observer);
        leave = () -> session.leave(observer);
    }

    @Override
    final void disconnect() {
        leave.run();
        leave = () -> {};
    }
}
