package org.msn.dsl.ui.internal.commands;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.msn.dsl.internal.format.Formatter;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Background;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Language;

/** Formats the whole model. */
public final class Format extends EditorCommand {
    private final Background formatting = new Background("Formatting");

    @Override
    void run(ITextEditor editor, SourceText source) {
        IDocument document = Editors.document(editor);
        formatting.run(
                progress -> Optional.of(Language.get(ModelLoader.class).parse(source, OpenTexts.NONE))
                        .filter(file -> file.syntaxErrors().isEmpty())
                        .map(Formatter::edits),
                edits -> edits.ifPresentOrElse(
                        found -> Editors.apply(document, source.text(), found),
                        () -> Editors.complain(editor, "A model with a syntax error cannot be formatted")));
    }
}
