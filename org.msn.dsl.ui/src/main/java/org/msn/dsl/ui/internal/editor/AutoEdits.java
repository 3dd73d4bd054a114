package org.msn.dsl.ui.internal.editor;

import java.util.Objects;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.msn.dsl.internal.format.Keystroke;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;

/** Indents new lines, closes braces, and lets them be typed over. */
public final class AutoEdits implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        Edit typed = new Edit(new Span(command.offset, command.length), Objects.requireNonNullElse(command.text, ""));
        Keystroke stroke = LexicalServices.keystroke(document.get(), typed);
        command.offset = stroke.edit().span().offset();
        command.length = stroke.edit().span().length();
        command.text = stroke.edit().text();
        if (stroke.caret() != command.offset + command.text.length()) {
            command.caretOffset = stroke.caret();
            command.shiftsCaret = false;
        }
    }
}
