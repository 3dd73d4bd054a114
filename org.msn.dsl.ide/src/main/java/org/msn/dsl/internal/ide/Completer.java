package org.msn.dsl.internal.ide;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.util.TextRegion;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.SizeGuard;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;

/** Completion for any editor: from a text and an offset to what could be typed there. */
public class Completer {
    @Inject
    private ModelLoader loader;

    @Inject
    private Provider<ContentAssistContextFactory> contextFactories;

    @Inject
    private Provider<IdeContentProposalAcceptor> acceptors;

    @Inject
    private IdeContentProposalProvider proposals;

    /** The proposals, the likeliest first. Each replaces its prefix, which ends at the offset. */
    public List<ContentAssistEntry> complete(SourceText source, int offset, OpenTexts texts) {
        if (SizeGuard.check(source.text()).isPresent() || isInComment(source.text(), offset)) {
            return List.of();
        }
        ContentAssistContextFactory factory = contextFactories.get();
        factory.setPool(MoreExecutors.newDirectExecutorService());
        ContentAssistContext[] contexts =
                factory.create(source.text(), new TextRegion(offset, 0), offset, loader.parse(source, texts));
        // Xtext would also offer what may follow a word that is still being typed, glued to its end.
        boolean inWord = offset > 0 && Character.isLetterOrDigit(source.text().charAt(offset - 1));
        IdeContentProposalAcceptor acceptor = acceptors.get();
        proposals.createProposals(
                Arrays.stream(contexts)
                        .filter(context -> !inWord || !context.getPrefix().isEmpty())
                        .toList(),
                acceptor);

        List<ContentAssistEntry> entries = new ArrayList<>();
        acceptor.getEntries().forEach(entries::add);
        entries.stream()
                .filter(entry ->
                        entry.getDocumentation() == null && !entry.getKind().equals(ContentAssistEntry.KIND_REFERENCE))
                .forEach(entry -> Glossary.meaning(entry.getProposal()).ifPresent(entry::setDocumentation));
        // Enter must not turn a name that is complete into a longer one.
        entries.sort(Comparator.comparing(entry -> !entry.getProposal().equals(entry.getPrefix())));
        return entries;
    }

    private static boolean isInComment(String text, int offset) {
        return Tokens.of(text)
                .takeWhile(token -> token.offset() < offset)
                .anyMatch(token -> token.kind() == Token.Kind.COMMENT
                        && (offset < token.end()
                                || (offset == token.end() && token.text().startsWith("//"))));
    }
}
