package org.msn.dsl.ui.internal.editor;

import java.lang.reflect.Field;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.VerifyKeyListener;

/**
 * Keeps the list of completions closed until it is asked for. The Generic Editor would open it after each letter, and
 * it then takes Enter and the arrow keys, even before it can be seen. In a language whose lines end in names, that
 * changes what was typed.
 */
public final class CompletionOnRequest extends ViewerFollower {
    private Runnable stopListening = () -> {};

    @Override
    void connect(ITextViewer viewer, IDocument document) {
        if (viewer instanceof SourceViewer source) {
            // At each key, as the editor switches it on again whenever any of its preferences changes.
            VerifyKeyListener listener = key -> switchOffActivation(source);
            source.prependVerifyKeyListener(listener);
            stopListening = () -> source.removeVerifyKeyListener(listener);
        }
    }

    @Override
    void disconnect() {
        stopListening.run();
        stopListening = () -> {};
    }

    /** Eclipse's preference for this holds for all languages, and it shows the assistant only to subclasses. */
    private void switchOffActivation(SourceViewer viewer) {
        try {
            Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
            field.setAccessible(true);
            if (field.get(viewer) instanceof ContentAssistant assistant) {
                assistant.enableAutoActivateCompletionOnType(false);
            }
        } catch (ReflectiveOperationException e) {
            ILog.get().warn("In this Eclipse, completions cannot be kept from opening by themselves", e);
            disconnect();
        }
    }
}
