package org.msn.dsl.ui.internal.commands;

import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Editors;

/** Formats the whole model. */
public final class Format extends EditorCommand {
    private final BackgroundTask formatting = new BackgroundTask("Formatting");

    @Override
    void run(ITextEditor editor, SourceText source) {
        IDocument document = Editors.document(editor);
        formatting.run(
                progress -> EditorServices.format(source),
                edits -> edits.ifPresentOrElse(
                        found -> Editors.apply(document, source.text(), found),
                        () -> Editors.showError(editor, "A model with a syntax error cannot be formatted")));
    }
}
