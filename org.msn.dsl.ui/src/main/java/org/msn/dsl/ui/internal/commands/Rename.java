package org.msn.dsl.ui.internal.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.ide.Navigation;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Editors;

/**
 * Renames the thing at the caret in all models. Each file that changes is opened and left unsaved, to be looked over.
 */
public final class Rename extends EditorCommand {
    private static final String TITLE = "Rename";

    private final BackgroundTask search = new BackgroundTask("Renaming");

    @Override
    void run(ITextEditor editor, SourceText source) {
        int caret = Editors.selection(editor).offset();
        String old = Documents.wordAt(Editors.document(editor), caret)
                .map(LexicalServices.Word::name)
                .orElse("");
        InputDialog dialog = new InputDialog(editor.getSite().getShell(), TITLE, "New name:", old, null);
        if (dialog.open() != Window.OK) {
            return;
        }
        String name = dialog.getValue();
        search.<Runnable>run(
                progress -> {
                    try {
                        Map<SourceText, List<Edit>> edits = EditorServices.rename(source, caret, name, workspace());
                        return () -> apply(editor, edits);
                    } catch (Navigation.RefusedException e) {
                        return () -> refuse(editor, String.valueOf(e.getMessage()));
                    }
                },
                Runnable::run);
    }

    private static void apply(ITextEditor origin, Map<SourceText, List<Edit>> edits) {
        Map<SourceText, IDocument> documents = new HashMap<>();
        for (SourceText source : edits.keySet()) {
            Optional<ITextEditor> editor = Editors.open(source.file()).filter(ITextEditor::isEditable);
            if (editor.isEmpty() || !Editors.document(editor.get()).get().equals(source.text())) {
                refuse(origin, "'" + source.file().getFileName() + "' is read-only, or has just changed");
                return;
            }
            documents.put(source, Editors.document(editor.get()));
        }
        documents.forEach(
                (source, document) -> Editors.apply(document, source.text(), edits.getOrDefault(source, List.of())));
        Editors.page().activate(origin);
    }

    private static void refuse(ITextEditor editor, String why) {
        MessageDialog.openError(editor.getSite().getShell(), TITLE, why + ". Nothing was renamed.");
    }
}
