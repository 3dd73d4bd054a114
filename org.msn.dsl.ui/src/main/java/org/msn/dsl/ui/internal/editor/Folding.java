package org.msn.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.session.CheckedModel;
import org.msn.dsl.ui.internal.session.ModelSession;

/** Lets blocks, long tables and comments be folded. One that has not changed keeps its state. */
public final class Folding extends SessionFollower {
    @Override
    ModelSession.Observer observe(ITextViewer viewer, IDocument document) {
        return new ModelSession.Observer() {
            @Override
            public void textChecked(CheckedModel checked) {
                if (viewer instanceof ProjectionViewer projection
                        && projection.getProjectionAnnotationModel() != null) {
                    update(projection.getProjectionAnnotationModel(), checked);
                }
            }
        };
    }

    private static void update(ProjectionAnnotationModel model, CheckedModel checked) {
        SourceText source = checked.source();
        Set<Position> wanted = new HashSet<>();
        for (Span fold : checked.folds()) {
            int start = source.lineStart(source.line(fold.offset()));
            wanted.add(new Position(start, source.lineStart(source.line(fold.end()) + 1) - start));
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
}
