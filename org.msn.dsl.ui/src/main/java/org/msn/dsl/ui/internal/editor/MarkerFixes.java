package org.msn.dsl.ui.internal.editor;

import java.util.Comparator;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.session.Markers;
import org.msn.dsl.ui.internal.session.ModelSession;

/** Offers the fixes of a marker: in the editor, in its hover and in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return !marker.getAttribute(Markers.FIXES, "").isEmpty();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXES, "")
                .lines()
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    /** A marker may be older than the text, so the fix is worked out again when it is chosen. */
    private record Resolution(String label) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public void run(IMarker marker) {
            int offset = marker.getAttribute(IMarker.CHAR_START, 0);
            Editors.open(marker.getResource().getLocation().toPath())
                    .map(Editors::document)
                    .ifPresent(document -> {
                        SourceText source = Documents.source(document);
                        new BackgroundTask("Fixing")
                                .run(
                                        progress ->
                                                EditorServices.check(source, ModelSession.OPEN_TEXTS)
                                                        .problemsInFile()
                                                        .stream()
                                                        .sorted(Comparator.comparingInt(
                                                                problem -> Math.abs(problem.place()
                                                                                .span()
                                                                                .offset()
                                                                        - offset)))
                                                        .flatMap(problem -> problem.fixes().stream())
                                                        .filter(fix ->
                                                                fix.label().equals(label))
                                                        .findFirst(),
                                        fix -> fix.ifPresent(
                                                found -> Editors.apply(document, source.text(), found.edits())));
                    });
        }
    }
}
