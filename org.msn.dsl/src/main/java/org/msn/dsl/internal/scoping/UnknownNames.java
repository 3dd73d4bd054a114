package org.msn.dsl.internal.scoping;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.Limits;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.syntax.Names;

/** Words the error for a name that links to nothing: once for each name, and not where another error is the cause. */
public class UnknownNames implements ILinkingDiagnosticMessageProvider {
    private record Mention(EObject home, EClass kind, String name) {}

    private record Reported(Set<Mention> mentions) {}

    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext link) {
        EObject context = link.getContext();
        EClass kind = link.getReference().getEReferenceType();
        String name = link.getLinkText();
        EObject root = EcoreUtil2.getRootContainer(context);
        boolean inNetwork = MsnScopeProvider.isInNetwork(kind);
        Optional<Network> network = inNetwork ? NetworkScope.around(context) : Optional.empty();
        if (name == null
                || (inNetwork ? network.isEmpty() : !FileScope.of(context).isComplete())) {
            return null;
        }
        Set<Mention> reported = Memo.of(root, Reported.class, () -> new Reported(new HashSet<>()))
                .mentions();
        if (reported.size() > Limits.PROBLEMS
                || !reported.add(new Mention(network.isPresent() ? network.get() : root, kind, name))) {
            return null;
        }
        List<String> known = MsnScopeProvider.names(context, kind).all().stream()
                .filter(kind::isInstance)
                .map(Named::getName)
                .toList();
        String text = Message.UNKNOWN_NAME.format(
                noun(kind),
                name,
                network.map(home -> " in the network '" + home.getName() + "'").orElse(""),
                Spelling.nearest(name, known).map(Spelling::didYouMean).orElseGet(() -> howToDeclare(kind, name)));
        return new DiagnosticMessage(text, Severity.ERROR, Message.UNKNOWN_NAME.name());
    }

    private static String noun(EClass kind) {
        return switch (kind.getClassifierID()) {
            case MsnPackage.COMPONENT -> "node or arc";
            case MsnPackage.NAMED_DISTRIBUTION -> "distribution";
            default -> kind.getName().toLowerCase(Locale.ROOT);
        };
    }

    private static String howToDeclare(EClass kind, String name) {
        String typed = Names.write(name, MsnScopeProvider.isInNetwork(kind));
        return switch (kind.getClassifierID()) {
            case MsnPackage.COMPONENT -> "Declare it, or remove it from the list";
            case MsnPackage.PARAM, MsnPackage.NAMED_DISTRIBUTION ->
                "Declare it with '" + noun(kind) + " " + typed + " = ...'";
            case MsnPackage.NETWORK -> "Declare it, or import the file that does";
            default -> "Declare it with '" + noun(kind) + " " + typed + "'";
        };
    }
}
