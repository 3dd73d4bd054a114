package org.msn.dsl.ui.internal.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.session.CheckedModel;
import org.msn.dsl.ui.internal.session.Markers;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.Results;

/** Marks the problems of the text, and its missed requirements, while it is typed. */
public final class LiveChecking extends SessionFollower {
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    @Override
    ModelSession.Observer observe(ITextViewer viewer, IDocument document) {
        Optional<IFile> file = Documents.file(document);
        Map<Markers, Annotations> annotations = new EnumMap<>(Markers.class);
        return new ModelSession.Observer() {
            @Override
            public void textChecked(CheckedModel checked) {
                mark(Markers.PROBLEMS, checked.problems());
            }

            @Override
            public void resultsChanged(Results results) {
                mark(Markers.RESULTS, results.stale() ? List.of() : Outcome.problemsOf(results.outcomes()));
            }

            /** Only a file in the workspace can have markers. Any other gets the same squiggles directly. */
            private void mark(Markers kind, List<Problem> problems) {
                file.ifPresentOrElse(
                        inWorkspace -> kind.replace(inWorkspace, problems),
                        () -> annotations
                                .computeIfAbsent(kind, unused -> new Annotations())
                                .replace(
                                        viewer,
                                        problems,
                                        problem -> new Annotation(
                                                problem.isError() ? ERROR : WARNING, false, problem.text()),
                                        problem -> problem.place().span()));
            }
        };
    }
}
