package org.msn.dsl.ui.internal.editor;

import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;

/** One completion. It replaces all from its start to the caret, as the user may type on while the list is open. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension2 {
    private final ContentAssistEntry entry;
    private final int start;

    Proposal(ContentAssistEntry entry, int start) {
        this.entry = entry;
        this.start = start;
    }

    @Override
    public void apply(IDocument document) {
        replace(document, start + entry.getPrefix().length());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        replace(viewer.getDocument(), offset);
    }

    private void replace(IDocument document, int caret) {
        try {
            document.replace(start, caret - start, entry.getProposal());
        } catch (BadLocationException e) {
            ILog.get().warn("The text changed under a completion", e);
        }
    }

    @Override
    public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
        try {
            String typed = document.get(start, offset - start);
            return IntStream.of(0, entry.getProposal().startsWith("\"") ? 1 : 0)
                    .anyMatch(skipped -> entry.getProposal().regionMatches(true, skipped, typed, 0, typed.length()));
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(start + entry.getProposal().length(), 0);
    }

    @Override
    public String getDisplayString() {
        return Objects.requireNonNullElse(entry.getLabel(), entry.getProposal());
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return entry.getDocumentation();
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
