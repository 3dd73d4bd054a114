package org.msn.dsl.ui.internal.editor;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.Navigation;
import org.msn.dsl.internal.source.ModelSearch;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;
import org.msn.dsl.ui.internal.Background;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Language;
import org.msn.dsl.ui.internal.session.Documents;
import org.msn.dsl.ui.internal.session.ModelSession;

/**
 * Go to declaration, by F3 or Ctrl and a click. This runs on the UI thread, so a name is looked up only once it is
 * followed.
 */
public final class Links extends AbstractHyperlinkDetector {
    private final Background search = new Background("Finding the declaration");

    /** The token at an offset, or the name that ends there. */
    static Optional<IRegion> wordAt(IDocument document, int offset) {
        return tokenAt(document, offset)
                .map(token -> new Region(token.offset(), token.text().length()));
    }

    public static Optional<Token> tokenAt(IDocument document, int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            return Tokens.visible(document.get(line.getOffset(), line.getLength())).stream()
                    .map(token -> new Token(token.kind(), token.text(), line.getOffset() + token.offset()))
                    .filter(token ->
                            token.offset() <= offset && offset <= token.end() && token.kind() != Token.Kind.END)
                    .min(Comparator.comparing(token -> token.kind() == Token.Kind.SYMBOL));
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean multiple) {
        IDocument document = viewer.getDocument();
        if (!ModelSearch.isModel(Documents.path(document).toString())) {
            return null;
        }
        return tokenAt(document, region.getOffset())
                .filter(token -> token.endsOperand() && token.kind() != Token.Kind.SYMBOL)
                .map(token -> new IHyperlink[] {new Link(document, token)})
                .orElse(null);
    }

    private final class Link implements IHyperlink {
        private final IDocument document;
        private final Token token;

        Link(IDocument document, Token token) {
            this.document = document;
            this.token = token;
        }

        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(token.offset(), token.text().length());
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
                    progress -> Language.get(Navigation.class)
                            .declaration(Documents.source(document), token.offset(), ModelSession.OPEN_TEXTS),
                    place -> place.ifPresent(Editors::reveal));
        }
    }
}
