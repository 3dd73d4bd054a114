package org.msn.dsl.ui.internal.session;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Editors;
import org.msn.engine.Design;

/**
 * A design that can be written into its analysis as a {@code take} clause.
 *
 * @param copies those of each option, by its name
 */
public record DesignToTake(Case subject, Map<String, Integer> copies) {
    /** The design that is selected in a report of a row, or else the one that its search has found. */
    public static Optional<DesignToTake> of(ResultRow row, Optional<Map<String, Integer>> selected) {
        return selected.or(() -> row.computed()
                        .filter(outcome -> outcome.question().goal().isPresent())
                        .flatMap(outcome -> outcome.result().design())
                        .map(Design::options))
                .map(copies -> new DesignToTake(row.subject(), copies));
    }

    /** Writes it into the text that it was computed for, unless that changes meanwhile. For the UI thread. */
    public void take(IDocument document) {
        SourceText source = Documents.source(document);
        new BackgroundTask("Taking a design")
                .run(
                        job -> EditorServices.takeDesign(source, subject.analysis(), copies),
                        edits -> edits.filter(found -> Editors.apply(document, source.text(), found))
                                .ifPresent(found -> Editors.reveal(subject.place())));
    }
}
