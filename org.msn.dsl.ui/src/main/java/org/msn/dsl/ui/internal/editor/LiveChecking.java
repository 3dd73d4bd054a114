package org.msn.dsl.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.ui.internal.session.Documents;
import org.msn.dsl.ui.internal.session.Markers;
import org.msn.dsl.ui.internal.session.ModelSession;

/** Marks the problems of the text while it is typed. */
public final class LiveChecking extends ViewerFollower {
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    private Runnable leave = () -> {};
    private Annotation[] annotations = {};

    @Override
    void connect(ITextViewer viewer, IDocument document) {
        Optional<IFile> file = Documents.file(document);
        ModelSession.Observer observer = new ModelSession.Observer() {
            @Override
            public void problemsChanged(List<Problem> problems) {
                file.ifPresentOrElse(
                        inWorkspace -> Markers.replace(inWorkspace, problems), () -> annotate(viewer, problems));
            }
        };
        ModelSession session = ModelSession.join(document, observer);
        leave = () -> {
            session.leave(observer);
            // They may be those of a text that was never saved.
            observer.problemsChanged(List.of());
        };
    }

    @Override
    void disconnect() {
        leave.run();
        leave = () -> {};
    }

    /** Only a file in the workspace can have markers. Any other gets the same squiggles directly. */
    private void annotate(ITextViewer viewer, List<Problem> problems) {
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> fresh = new HashMap<>();
            for (Problem problem : problems) {
                Span span = problem.place().span();
                fresh.put(
                        new Annotation(problem.isError() ? ERROR : WARNING, false, problem.text()),
                        new Position(span.offset(), span.length()));
            }
            model.replaceAnnotations(annotations, fresh);
            annotations = fresh.keySet().toArray(Annotation[]::new);
        }
    }
}
