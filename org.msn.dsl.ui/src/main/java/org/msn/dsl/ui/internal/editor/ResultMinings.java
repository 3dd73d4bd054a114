package org.msn.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.Results;

/** Shows each analysis's reliability above it. */
public final class ResultMinings extends AbstractCodeMiningProvider {
    /** Asks the editor for new minings whenever the results change. */
    public static final class Refresher extends SessionFollower {
        @Override
        ModelSession.Observer observe(ITextViewer viewer, IDocument document) {
            return new ModelSession.Observer() {
                @Override
                public void resultsChanged(Results results) {
                    // Later, as this may be called in the middle of a change to the text.
                    Ui.later(() -> {
                        if (viewer.getTextWidget() != null && viewer instanceof ISourceViewerExtension5 mined) {
                            mined.updateCodeMinings();
                        }
                    });
                }
            };
        }
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor progress) {
        IDocument document = viewer.getDocument();
        return CompletableFuture.supplyAsync(() -> {
            SourceText source = Documents.source(document);
            Results results = ModelSession.find(Sources.realPath(source.file()))
                    .map(ModelSession::results)
                    .orElse(Results.NONE);
            List<ICodeMining> minings = new ArrayList<>();
            // The results may be of an earlier text, so their analyses are found by name.
            LexicalServices.resultSummaries(source.text(), results.outcomes())
                    .forEach((offset, summary) -> mining(
                                    document, source.line(offset) - 1, (results.stale() ? "(outdated) " : "") + summary)
                            .ifPresent(minings::add));
            return minings;
        });
    }

    private Optional<ICodeMining> mining(IDocument document, int line, String text) {
        try {
            return Optional.of(new LineHeaderCodeMining(line, document, this) {
                @Override
                public String getLabel() {
                    return text;
                }
            });
        } catch (BadLocationException e) {
            // The text has changed again, and so will be mined again.
            return Optional.empty();
        }
    }
}
