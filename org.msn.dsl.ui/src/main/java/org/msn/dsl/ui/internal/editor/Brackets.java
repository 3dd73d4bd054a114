package org.msn.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Shows the bracket that matches the one at the caret. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super(new char[] {'{', '}', '(', ')'}, IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}
