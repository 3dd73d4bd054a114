package org.msn.dsl.ui.internal.commands;

import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Editors;

/** Comments the selected lines out, or in again. */
public final class ToggleComment extends EditorCommand {
    @Override
    void run(ITextEditor editor, SourceText source) {
        Editors.apply(
                Editors.document(editor),
                source.text(),
                LexicalServices.toggleComment(source, Editors.selection(editor)));
    }
}
