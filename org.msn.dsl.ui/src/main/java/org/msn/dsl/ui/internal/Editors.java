package org.msn.dsl.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Span;

/** Opens models in editors, and changes their text. For the UI thread. */
public final class Editors {
    private static final int FEW_EDITS = 20;

    private Editors() {}

    public static IWorkbenchPage page() {
        return Objects.requireNonNullElseGet(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                        () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0])
                .getActivePage();
    }

    /** Brings a file's editor to the top, whether the file is in the workspace or not. */
    public static Optional<ITextEditor> open(Path file) {
        Path real = Sources.realPath(file);
        for (var reference : page().getEditorReferences()) {
            IEditorPart editor = reference.getEditor(false);
            if (Documents.of(editor)
                    .map(Documents::path)
                    .map(Sources::realPath)
                    .filter(real::equals)
                    .isPresent()) {
                page().bringToTop(editor);
                return Optional.of(editor.getAdapter(ITextEditor.class));
            }
        }
        try {
            return Optional.ofNullable(
                    IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()))
                            .getAdapter(ITextEditor.class));
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
            return Optional.empty();
        }
    }

    public static void reveal(Place place) {
        open(place.file())
                .filter(editor -> place.span().end() <= document(editor).getLength())
                .ifPresent(editor -> editor.selectAndReveal(
                        place.span().offset(), place.span().length()));
    }

    public static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public static Span selection(ITextEditor editor) {
        return editor.getSelectionProvider().getSelection() instanceof TextSelection selected
                ? new Span(selected.getOffset(), selected.getLength())
                : new Span(0, 0);
    }

    /**
     * Makes edits as one step to undo. Returns false, and does nothing, if the text is no longer the one that they are
     * for.
     */
    public static boolean apply(IDocument document, String expected, List<Edit> edits) {
        if (!document.get().equals(expected)) {
            return false;
        }
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        // In a rewrite session the editor redraws and colours once, and not after each of many edits.
        DocumentRewriteSession session = edits.size() > FEW_EDITS
                        && document instanceof IDocumentExtension4 rewritable
                        && rewritable.getActiveRewriteSession() == null
                ? rewritable.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED)
                : null;
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            for (Edit edit : Edit.lastFirst(edits)) {
                document.replace(edit.span().offset(), edit.span().length(), edit.text());
            }
            return true;
        } catch (BadLocationException e) {
            throw new IllegalStateException("An edit lies outside the text that it was made for", e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
            if (session != null) {
                ((IDocumentExtension4) document).stopRewriteSession(session);
            }
        }
    }

    /** Says in the status line why something was not done. */
    public static void showError(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }
}
