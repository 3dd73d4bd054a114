package org.msn.dsl.internal.scoping;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Nodes;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Fix;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Names;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;

/**
 * Words the error for a name that links to nothing: once for each name, and not where another error is the cause. The
 * errors are kept here and not given to Xtext, whose diagnostics have no room for a fix.
 */
public class UnknownNames implements ILinkingDiagnosticMessageProvider {
    private record Mention(EObject home, EClass kind, String name) {}

    private record Reported(Map<Mention, Finding> findings) {}

    /** The errors of a model whose references have been resolved. */
    public static Collection<Finding> in(EObject root) {
        return new LinkedHashSet<>(reported(root).values());
    }

    private static Map<Mention, Finding> reported(EObject root) {
        return Memo.of(root, Reported.class, () -> new Reported(new LinkedHashMap<>()))
                .findings();
    }

    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext link) {
        EObject context = link.getContext();
        EClass kind = link.getReference().getEReferenceType();
        EObject root = EcoreUtil2.getRootContainer(context);
        boolean inNetwork = MsnScopeProvider.isInNetwork(kind);
        Optional<Network> network = inNetwork ? NetworkScope.around(context) : Optional.empty();
        boolean explained =
                inNetwork ? network.isEmpty() : !FileScope.of(context).isComplete();
        if (link.getLinkText() != null && !explained && reported(root).size() <= InputLimits.PROBLEMS) {
            Mention mention = new Mention(network.isPresent() ? network.get() : root, kind, link.getLinkText());
            reported(root).computeIfAbsent(mention, unused -> finding(mention, context, link.getReference()));
        }
        return null;
    }

    private static Finding finding(Mention mention, EObject context, EReference reference) {
        EClass kind = mention.kind();
        SourceText source = MsnResource.of(context).source();
        Span span = NodeModelUtils.findNodesForFeature(context, reference).stream()
                .map(Span::of)
                .filter(each -> Names.read(source.text(each)).equals(mention.name()))
                .findFirst()
                .orElseGet(() -> Span.of(context));
        Optional<Finding> mixUp = MistakenNames.of(mention.name(), kind, context, span);
        if (mixUp.isPresent()) {
            return mixUp.get();
        }
        List<String> known = MsnScopeProvider.names(context, kind).all().stream()
                .filter(kind::isInstance)
                .map(Named::getName)
                .toList();
        Optional<String> nearest = Spelling.nearest(mention.name(), known);
        String typed = Names.write(mention.name(), MsnScopeProvider.isInNetwork(kind));
        Finding finding = Finding.of(
                        span,
                        Message.UNKNOWN_NAME,
                        noun(kind),
                        mention.name(),
                        mention.home() instanceof Network home ? " in the network '" + home.getName() + "'" : "",
                        nearest.map(Spelling::didYouMean).orElseGet(() -> howToDeclare(kind, typed)))
                .fixedBy(nearest.map(name -> Names.write(name, MsnScopeProvider.isInNetwork(kind))));
        boolean declarable = kind.equals(MsnPackage.Literals.NODE)
                && MsnResource.of(mention.home()).equals(MsnResource.of(context));
        return declarable
                ? finding.withFix(new Fix(
                        "Declare the node " + typed, List.of(declaration((Network) mention.home(), typed, source))))
                : finding;
    }

    /** A node joins the last list of nodes that have no attributes, or else gets a line of its own. */
    private static Edit declaration(Network network, String name, SourceText source) {
        List<Nodes> plain = EcoreUtil2.typeSelect(network.getMembers(), Nodes.class).stream()
                .filter(group -> group.getAttributes().isEmpty())
                .toList();
        if (!plain.isEmpty()) {
            return Edit.insert(Span.of(plain.get(plain.size() - 1)).end(), ", " + name);
        }
        Span whole = Span.of(network);
        int afterBrace = whole.offset()
                + Tokens.of(source.text(whole))
                        .filter(token -> token.is("{"))
                        .findFirst()
                        .map(Token::end)
                        .orElse(0);
        return Edit.insert(afterBrace, source.lineBreak() + "  node " + name);
    }

    static String noun(EClass kind) {
        return switch (kind.getClassifierID()) {
            case MsnPackage.COMPONENT -> "node or arc";
            case MsnPackage.NAMED_DISTRIBUTION -> "distribution";
            default -> kind.getName().toLowerCase(Locale.ROOT);
        };
    }

    private static String howToDeclare(EClass kind, String typed) {
        return switch (kind.getClassifierID()) {
            case MsnPackage.OPTION -> "Declare it with 'option " + typed + " price ...'";
            case MsnPackage.COMPONENT, MsnPackage.HAZARD -> "Declare it, or remove it from the list";
            case MsnPackage.PARAM, MsnPackage.NAMED_DISTRIBUTION ->
                "Declare it with '" + noun(kind) + " " + typed + " = ...'";
            case MsnPackage.NETWORK -> "Declare it, or import the file that does";
            default -> "Declare it with '" + noun(kind) + " " + typed + "'";
        };
    }
}
