package org.msn.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/** The Generic Editor's hook into the life of a viewer, made to tell of each document that the viewer shows. */
abstract class ViewerFollower implements IReconciler, ITextInputListener {
    private @Nullable ITextViewer viewer;

    abstract void connect(ITextViewer viewer, IDocument document);

    abstract void disconnect();

    @Override
    public final void install(ITextViewer installed) {
        viewer = installed;
        installed.addTextInputListener(this);
        inputDocumentChanged(null, installed.getDocument());
    }

    @Override
    public final void uninstall() {
        disconnect();
        if (viewer != null) {
            viewer.removeTextInputListener(this);
        }
    }

    @Override
    public final void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
        disconnect();
    }

    @Override
    public final void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        if (viewer != null && next != null) {
            connect(viewer, next);
        }
    }

    @Override
    public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
