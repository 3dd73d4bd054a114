package org.msn.dsl.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.msn.dsl.internal.ide.HighlightedText;
import org.msn.dsl.internal.ide.Highlighting;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.ui.internal.Ui;

/** Colours the text, for a light or a dark background. */
public final class Colouring extends PresentationReconciler {
    @Override
    public void install(ITextViewer viewer) {
        Painter painter = new Painter(viewer);
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
        // A change of theme sends no event to an editor, but it does repaint it.
        viewer.getTextWidget().addPaintListener(event -> {
            if (painter.dark != Ui.isDark(viewer.getTextWidget().getBackground())) {
                painter.dark = !painter.dark;
                Ui.later(() -> Optional.ofNullable(viewer.getTextWidget())
                        .ifPresent(alive -> viewer.invalidateTextPresentation()));
            }
        });
    }

    private static Color colour(Highlighting.Style style, boolean dark) {
        int rgb =
                switch (style) {
                    case KEYWORD -> dark ? 0xE08E45 : 0x7F0055;
                    case BUILTIN -> dark ? 0x4EC9B0 : 0x00707A;
                    case NUMBER -> dark ? 0x7FB2E5 : 0x1750C8;
                    case QUOTED -> dark ? 0xD7BA7D : 0x9A4B00;
                    case COMMENT -> dark ? 0x8FA58F : 0x3F7F5F;
                };
        return Ui.colour(rgb);
    }

    private static final class Painter implements IPresentationDamager, IPresentationRepairer {
        private final ITextViewer viewer;
        private final HighlightedText text = new HighlightedText();
        private long stamp;
        private boolean dark;

        Painter(ITextViewer viewer) {
            this.viewer = viewer;
        }

        @Override
        public void setDocument(IDocument document) {
            follow(document);
        }

        private Span follow(IDocument document) {
            stamp = ((IDocumentExtension4) document).getModificationStamp();
            return text.update(document.get());
        }

        /** One keystroke can open a comment that runs for pages, so the damage is all that had to be lexed. */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            Span lexed = follow(event.getDocument());
            Span edited = new Span(
                    event.getOffset(),
                    event.getText() == null ? 0 : event.getText().length());
            return Links.region(
                    lexed.length() == 0
                            ? edited
                            : Span.between(
                                    Math.min(lexed.offset(), edited.offset()), Math.max(lexed.end(), edited.end())));
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            // While many edits are made at once, Eclipse asks for no damage.
            if (stamp != ((IDocumentExtension4) viewer.getDocument()).getModificationStamp()) {
                setDocument(viewer.getDocument());
            }
            dark = Ui.isDark(viewer.getTextWidget().getBackground());
            int end = damage.getOffset() + damage.getLength();
            presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
            for (Highlighting.Run run : text.runs(Span.between(damage.getOffset(), end))) {
                int from = Math.max(run.span().offset(), damage.getOffset());
                int to = Math.min(run.span().end(), end);
                if (from < to) {
                    int font = run.style() == Highlighting.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
                    presentation.addStyleRange(new StyleRange(from, to - from, colour(run.style(), dark), null, font));
                }
            }
        }
    }
}
