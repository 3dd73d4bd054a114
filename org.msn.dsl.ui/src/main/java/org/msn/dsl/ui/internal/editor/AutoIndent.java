package org.msn.dsl.ui.internal.editor;

import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Documents;

/** Indents a new line, and puts a closing brace under the line that opened it. */
public final class AutoIndent implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        try {
            int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
            String before = document.get(lineStart, command.offset - lineStart);
            if (TextUtilities.equals(document.getLegalLineDelimiters(), Objects.requireNonNullElse(command.text, ""))
                    >= 0) {
                command.text += LexicalServices.indentAfter(before);
            } else if ("}".equals(command.text) && before.isBlank()) {
                command.text = LexicalServices.indentOfClosingBrace(
                                new SourceText(Documents.path(document), document.get(0, lineStart)))
                        + "}";
                command.length += before.length();
                command.offset = lineStart;
            }
        } catch (BadLocationException e) {
            ILog.get().warn("A keystroke lies outside the text", e);
        }
    }
}
