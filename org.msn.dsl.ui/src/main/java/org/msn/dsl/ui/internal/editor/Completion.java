package org.msn.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.session.ModelSession;

/** Content assist. The Generic Editor calls it off the UI thread. */
public final class Completion implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        if (document == null) {
            return new ICompletionProposal[0];
        }
        SourceText source = Documents.source(document);
        int caret = Math.min(offset, source.text().length());
        return EditorServices.complete(source, caret, ModelSession.OPEN_TEXTS).stream()
                .map(entry -> new Proposal(entry, caret - entry.getPrefix().length()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
