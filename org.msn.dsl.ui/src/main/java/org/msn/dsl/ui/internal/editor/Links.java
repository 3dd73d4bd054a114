package org.msn.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.ui.internal.BackgroundTask;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.session.ModelSession;

/**
 * Go to declaration, by F3 or Ctrl and a click. This runs on the UI thread, so a name is looked up only once it is
 * followed.
 */
public final class Links extends AbstractHyperlinkDetector {
    private final BackgroundTask search = new BackgroundTask("Finding the declaration");

    static IRegion region(Span span) {
        return new Region(span.offset(), span.length());
    }

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean multiple) {
        IDocument document = viewer.getDocument();
        if (!Sources.isModel(Documents.path(document).toString())) {
            return null;
        }
        return Documents.wordAt(document, region.getOffset())
                .filter(LexicalServices.Word::mayBeName)
                .map(word -> new IHyperlink[] {new Link(document, word.span())})
                .orElse(null);
    }

    private final class Link implements IHyperlink {
        private final IDocument document;
        private final Span name;

        Link(IDocument document, Span name) {
            this.document = document;
            this.name = name;
        }

        @Override
        public IRegion getHyperlinkRegion() {
            return region(name);
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            search.run(
                    progress -> EditorServices.declaration(
                            Documents.source(document), name.offset(), ModelSession.OPEN_TEXTS),
                    place -> place.ifPresent(Editors::reveal));
        }
    }
}
