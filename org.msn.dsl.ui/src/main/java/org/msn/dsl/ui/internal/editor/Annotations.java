package org.msn.dsl.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.msn.dsl.internal.problems.Span;

/** A set of marks in an editor's text, which is replaced as a whole. */
final class Annotations {
    private Annotation[] shown = {};

    <T> void replace(ITextViewer viewer, List<T> items, Function<T, Annotation> annotation, Function<T, Span> span) {
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> fresh = new HashMap<>();
            items.forEach(item -> fresh.put(
                    annotation.apply(item),
                    new Position(span.apply(item).offset(), span.apply(item).length())));
            model.replaceAnnotations(shown, fresh);
            shown = fresh.keySet().toArray(Annotation[]::new);
        }
    }
}
