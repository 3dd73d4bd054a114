package org.msn.dsl.ui.internal.commands;

import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.views.ReferencesView;

/** Lists the mentions, in all models, of the name at the caret. */
public final class FindReferences extends EditorCommand {
    private final BackgroundTask search = new BackgroundTask("Finding references");

    @Override
    void run(ITextEditor editor, SourceText source) {
        int caret = Editors.selection(editor).offset();
        search.run(progress -> EditorServices.references(source, caret, workspace()), places -> {
            if (places.isEmpty()) {
                Editors.showError(editor, "There is no declared name here");
            } else {
                ReferencesView.show(places);
            }
        });
    }
}
