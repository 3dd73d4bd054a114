package org.msn.dsl.ui.internal.editor;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.problems.Span;

/** One completion. It replaces all from its start to the caret, as the user may type on while the list is open. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension2 {
    private final ContentAssistEntry entry;
    private final int start;
    private int end;
    private List<Span> blanks = List.of();

    Proposal(ContentAssistEntry entry, int start) {
        this.entry = entry;
        this.start = start;
    }

    @Override
    public void apply(IDocument document) {
        replace(document, start + entry.getPrefix().length());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        // A list that was slow to come may offer this after the caret has gone on.
        if (!validate(viewer.getDocument(), offset, null)) {
            end = offset;
            return;
        }
        replace(viewer.getDocument(), offset);
        if (!blanks.isEmpty()) {
            visitBlanks(viewer);
        }
    }

    private void replace(IDocument document, int caret) {
        try {
            int lineStart = document.getLineInformationOfOffset(start).getOffset();
            String indent = LexicalServices.indentOf(document.get(lineStart, start - lineStart));
            UnaryOperator<String> indented = text -> text.replaceAll("\n(?![\r\n])", "\n" + indent);
            String text = indented.apply(entry.getProposal());
            document.replace(start, caret - start, text);
            end = start + text.length();
            blanks = entry.getEditPositions().stream()
                    .map(blank -> new Span(
                            start
                                    + indented.apply(entry.getProposal().substring(0, blank.getOffset()))
                                            .length(),
                            blank.getLength()))
                    .toList();
        } catch (BadLocationException e) {
            ILog.get().warn("The text changed under a completion", e);
        }
    }

    /** Lets Tab go from one blank of a template to the next. */
    private void visitBlanks(ITextViewer viewer) {
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Span blank : blanks) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(
                        viewer.getDocument(), blank.offset(), blank.length(), blanks.indexOf(blank)));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, end, 0, Integer.MAX_VALUE);
            mode.enter();
        } catch (BadLocationException e) {
            ILog.get().warn("A template's blanks lie outside the text", e);
        }
    }

    @Override
    public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
        try {
            String typed = document.get(start, offset - start);
            return typed.equals(entry.getPrefix())
                    || IntStream.of(0, entry.getProposal().startsWith("\"") ? 1 : 0)
                            .anyMatch(skipped ->
                                    getDisplayString().regionMatches(true, skipped, typed, 0, typed.length()));
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return blanks.isEmpty()
                ? new Point(end, 0)
                : new Point(blanks.get(0).offset(), blanks.get(0).length());
    }

    @Override
    public String getDisplayString() {
        return Objects.requireNonNullElse(entry.getLabel(), entry.getProposal());
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        // Eclipse shows this as HTML.
        return Optional.ofNullable(entry.getDocumentation())
                .map(text -> HtmlEscapers.htmlEscaper().escape(text).replace("\n", "<br>"))
                .orElse(null);
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
