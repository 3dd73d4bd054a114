package org.msn.dsl.internal.ide;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.msn.dsl.internal.model.Builtin;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.MsnScopeProvider;
import org.msn.dsl.internal.services.MsnGrammarAccess;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.syntax.Keywords;
import org.msn.dsl.internal.syntax.Names;

/** Proposes the keywords, the names in scope and the built-in words that fit at a place. */
public class MsnProposalProvider extends IdeContentProposalProvider {
    private static final int NAME_PRIORITY = 600;
    private static final int WORD_PRIORITY = 450;
    private static final int TEMPLATE_PRIORITY = 300;

    /** Other symbols are quicker to type than to pick. */
    private static final Set<String> SYMBOLS = Set.of("->", "--", "<->", ">=");

    @Inject
    private MsnGrammarAccess grammar;

    @Override
    protected boolean filterKeyword(Keyword keyword, ContentAssistContext context) {
        return (Character.isLetter(keyword.getValue().charAt(0)) && !Keywords.standsForName(keyword))
                || SYMBOLS.contains(keyword.getValue());
    }

    @Override
    protected void _createProposals(
            Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        super._createProposals(keyword, context, acceptor);
        String lineBreak = ((MsnResource) context.getResource()).source().lineBreak();
        Template.beside(keyword.getValue())
                .filter(template -> (template != Template.TABLE
                                || GrammarUtil.containingRule(keyword).equals(grammar.getTableRule()))
                        && template.matches(context.getPrefix()))
                .forEach(
                        template -> acceptor.accept(template.entry(context.getPrefix(), lineBreak), TEMPLATE_PRIORITY));
    }

    @Override
    protected void _createProposals(
            Assignment assignment, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        if (assignment.getTerminal() instanceof CrossReference reference) {
            proposeNames(reference, context, acceptor);
        } else if (assignment.equals(grammar.getFormAccess().getFormAssignment_0())) {
            Builtin.forms().forEach(form -> proposeBuiltin(form, context, acceptor));
        } else if (assignment.getFeature().equals(MsnPackage.Literals.CALL__FUNCTION.getName())) {
            Builtin.functions().forEach(function -> proposeBuiltin(function, context, acceptor));
        } else if (assignment.getFeature().equals(MsnPackage.Literals.REPORT__WORDS.getName())) {
            ReportWords.ALL.forEach(word -> propose(word, ContentAssistEntry.KIND_VALUE, context)
                    .ifPresent(entry -> acceptor.accept(entry, WORD_PRIORITY)));
        }
    }

    private void proposeNames(
            CrossReference reference, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        if (context.getCurrentModel() == null) {
            return;
        }
        EReference feature = GrammarUtil.getReference(reference);
        boolean mayBeNumber = MsnScopeProvider.isInNetwork(feature.getEReferenceType());
        String text = ((MsnResource) context.getResource()).source().text();
        Span typed = Span.between(context.getOffset() - context.getPrefix().length(), context.getOffset());
        for (IEObjectDescription candidate :
                getScopeProvider().getScope(context.getCurrentModel(), feature).getAllElements()) {
            String name = candidate.getName().getLastSegment();
            // A name that needs quotes is found by its first letters, with or without the quote.
            boolean matches = Stream.of(name, "\"" + name + "\"")
                    .anyMatch(spelling -> spelling.regionMatches(
                            true, 0, context.getPrefix(), 0, context.getPrefix().length()));
            if (matches && acceptor.canAcceptMoreProposals()) {
                ContentAssistEntry entry = new ContentAssistEntry();
                entry.setPrefix(context.getPrefix());
                entry.setProposal(Names.writeAt(text, List.of(typed), name, mayBeNumber)
                        .get(0)
                        .text());
                entry.setKind(ContentAssistEntry.KIND_REFERENCE);
                acceptor.accept(entry, NAME_PRIORITY);
            }
        }
    }

    private void proposeBuiltin(Builtin builtin, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        propose(builtin.word(), ContentAssistEntry.KIND_FUNCTION, context).ifPresent(entry -> {
            entry.setLabel(builtin.signature());
            acceptor.accept(entry, WORD_PRIORITY);
        });
    }

    private Optional<ContentAssistEntry> propose(String word, String kind, ContentAssistContext context) {
        return Optional.ofNullable(getProposalCreator().createProposal(word, context, kind, entry -> {}));
    }
}
