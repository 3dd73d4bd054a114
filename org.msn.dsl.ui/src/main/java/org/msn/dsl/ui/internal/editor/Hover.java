package org.msn.dsl.ui.internal.editor;

import java.util.Arrays;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.ide.Hovers;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.session.ModelSession;

/** Explains the word under the pointer. Eclipse asks for the text off the UI thread. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Documents.wordAt(viewer.getDocument(), offset)
                .map(word -> Links.region(word.span()))
                .orElse(new Region(offset, 0));
    }

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return EditorServices.hover(Documents.source(viewer.getDocument()), region.getOffset(), ModelSession.OPEN_TEXTS)
                .map(Hovers.Hover::asPlainText)
                .orElse(null);
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still demands it.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    /** In the editor's font, so that a table lines up, and with no presenter, so that a '<' stays text. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, (String) null, null) {
            @Override
            protected void createContent(Composite content) {
                super.createContent(content);
                Arrays.stream(content.getChildren()).forEach(child -> child.setFont(JFaceResources.getTextFont()));
            }
        };
    }
}
