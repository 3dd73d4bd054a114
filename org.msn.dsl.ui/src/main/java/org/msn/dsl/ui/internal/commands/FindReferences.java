package org.msn.dsl.ui.internal.commands;

import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.ide.Navigation;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Background;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Language;
import org.msn.dsl.ui.internal.views.ReferencesView;

/** Lists the mentions, in all models, of the name at the caret. */
public final class FindReferences extends EditorCommand {
    private final Background search = new Background("Finding references");

    @Override
    void run(ITextEditor editor, SourceText source) {
        int caret = Editors.selection(editor).offset();
        search.run(progress -> Language.get(Navigation.class).references(source, caret, workspace()), places -> {
            if (places.isEmpty()) {
                Editors.complain(editor, "There is no declared name here");
            } else {
                ReferencesView.show(places);
            }
        });
    }
}
