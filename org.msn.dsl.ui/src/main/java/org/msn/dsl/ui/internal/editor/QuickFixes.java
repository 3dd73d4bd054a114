package org.msn.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.problems.Fix;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.session.ModelSession;

/**
 * Offers the fixes for the problems on the caret's line, other than those that a marker under the caret offers.
 */
public final class QuickFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        boolean hasMarkers = Documents.file(document).isPresent();
        return ModelSession.find(Sources.realPath(Documents.path(document))).flatMap(ModelSession::checked).stream()
                .flatMap(checked -> checked.problems().stream()
                        .filter(problem ->
                                problem.place().line() == checked.source().line(context.getOffset()))
                        .filter(problem -> !(hasMarkers
                                && isWithin(context, problem.place().span())))
                        .flatMap(problem -> problem.fixes().stream())
                        .map(fix -> new FixProposal(checked.source(), fix)))
                .toArray(ICompletionProposal[]::new);
    }

    private static boolean isWithin(IQuickAssistInvocationContext caret, Span span) {
        return span.offset() <= caret.getOffset() && caret.getOffset() + Math.max(0, caret.getLength()) <= span.end();
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record FixProposal(SourceText source, Fix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            Editors.apply(document, source.text(), fix.edits());
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable Image getImage() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
