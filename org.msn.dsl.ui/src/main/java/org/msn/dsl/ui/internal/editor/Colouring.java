package org.msn.dsl.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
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
        private List<Highlighting.Run> runs = List.of();
        private long stamp;
        private boolean dark;

        Painter(ITextViewer viewer) {
            this.viewer = viewer;
        }

        @Override
        public void setDocument(IDocument document) {
            runs = Highlighting.of(document.get());
            stamp = ((IDocumentExtension4) document).getModificationStamp();
        }

        /** One keystroke can open a comment that runs for pages, so the damage is wherever the runs have changed. */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            List<Highlighting.Run> old = runs;
            setDocument(event.getDocument());
            int inserted = event.getText() == null ? 0 : event.getText().length();
            int shift = inserted - event.getLength();
            int first = 0;
            while (first < Math.min(old.size(), runs.size()) && old.get(first).equals(runs.get(first))) {
                first++;
            }
            int tail = 0;
            while (tail < Math.min(old.size(), runs.size()) - first
                    && isMoved(old.get(old.size() - 1 - tail), runs.get(runs.size() - 1 - tail), shift)) {
                tail++;
            }
            int start = Math.min(
                    event.getOffset(),
                    first == 0 ? 0 : runs.get(first - 1).span().end());
            int end = Math.max(
                    event.getOffset() + inserted,
                    tail == 0
                            ? event.getDocument().getLength()
                            : runs.get(runs.size() - tail).span().offset());
            return new Region(start, end - start);
        }

        private static boolean isMoved(Highlighting.Run old, Highlighting.Run now, int shift) {
            return old.style() == now.style()
                    && new Span(old.span().offset() + shift, old.span().length()).equals(now.span());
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
            for (Highlighting.Run run : runs) {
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
